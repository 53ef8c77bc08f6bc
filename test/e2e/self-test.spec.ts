import type { Page } from '@playwright/test';
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { NAMED_ACCOUNT, signIn } from './support/account';
import { commandLine, profileOf, type App } from './support/app';
import type { Desktop } from './support/desktop';
import { expect, test } from './support/fixtures';
import { button, goTo, press, readCard, shown } from './support/screen';

const row = (page: Page, check: string) =>
  page.locator('.self-test li', { has: page.getByText(check, { exact: true }) });

async function checkComputer(page: Page): Promise<void> {
  await goTo(page, 'Settings');
  await press(page, 'Check this computer');
  await shown(page, /^Passed: \d/);
}

function run(desktop: Desktop, [program, args]: [string, string[]], env = {}) {
  const policy = { JU_PASSWORD_POLICY: join(desktop.home, 'policy.json') };
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(
      program,
      args,
      { env: { ...desktop.env, ...policy, ...env } },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

test('Check this computer tries everything, and leaves it as it was', async ({
  launch,
  desktop,
  outside,
}) => {
  await signIn(desktop, NAMED_ACCOUNT);
  await outside.storeInKeychain('eduroam', 'kept');
  const keychain = await outside.wholeKeychain();
  await outside.copy('my own text åäö');
  await outside.run('xclip', ['-in', '-selection', 'primary'], 'selected');
  const { page } = await launch();
  await checkComputer(page);
  await expect(page.locator('.self-test li')).toContainText([
    /Keychain.*Passed/,
    /Clipboard.*Passed/,
    /Clipboard history.*(Passed|test version.*Not tried)/,
    /Screen capture block.*Not tried/,
    /account.*gave a name.*Passed/,
    /Policy.*Passed/,
    /No Wi-Fi service.*Not tried/,
  ]);
  expect(await outside.clipboard()).toBe('my own text åäö');
  expect(await outside.clipboard('primary')).toBe('selected');
  expect(await outside.wholeKeychain()).toBe(keychain);
});

test('a locked keyring is not tried, and stays locked', async ({ page, outside }) => {
  const secrets = (...args: string[]) =>
    outside.run('dbus-send', ['--print-reply', '--dest=org.freedesktop.secrets', ...args]);
  const login = '/org/freedesktop/secrets/collection/login';
  await secrets(
    '/org/freedesktop/secrets',
    'org.freedesktop.Secret.Service.Lock',
    `array:objpath:${login}`,
  );
  await checkComputer(page);
  await expect(row(page, 'Keychain')).toContainText(/It is locked.*Not tried/);
  const property = ['string:org.freedesktop.Secret.Collection', 'string:Locked'];
  expect(await secrets(login, 'org.freedesktop.DBus.Properties.Get', ...property)).toContain(
    'boolean true',
  );
});

test('a clipboard that could not be put back is not tried', async ({ page, outside }) => {
  for (const format of ['image/png', 'text/html', 'text/uri-list', 'application/x-drawing']) {
    const xclip = ['-selection', 'clipboard', '-target', format];
    await outside.run('xclip', ['-in', ...xclip], 'theirs');
    await expect
      .poll(() => outside.run('xclip', ['-out', '-selection', 'clipboard', '-target', 'TARGETS']))
      .toContain(format);
    await goTo(page, 'Home');
    await checkComputer(page);
    await expect(row(page, 'Clipboard'), format).toContainText(/could not be put back.*Not tried/);
    expect(await outside.run('xclip', ['-out', ...xclip])).toBe('theirs');
  }
});

test('a copied password stays, and --self-test runs beside the app', async ({
  page,
  desktop,
  outside,
}) => {
  await goTo(page, 'Generate');
  const password = await readCard(page);
  await press(page, 'Copy');
  await expect.poll(() => outside.clipboard()).toBe(password);
  await checkComputer(page);
  await expect(row(page, 'Clipboard')).toContainText(/holds a password.*Not tried/);

  const { status, stdout } = await run(desktop, await commandLine(['--self-test']));
  expect(await outside.clipboard()).toBe(password);
  expect(stdout).toMatch(/^Keychain: Passed\..*\nClipboard: Not tried\./m);
  expect(stdout).toMatch(/^[ -~\n]+$/);
  expect(status).toBe(0);
});

test('the diagnostics are shown, then copied as shown, by keyboard alone', async ({
  page,
  outside,
}) => {
  await goTo(page, 'Settings');
  await outside.copy('before');
  await button(page, 'Copy diagnostics').focus();
  await page.keyboard.press('Enter');
  const report = page.getByRole('region', { name: 'Diagnostics' });
  await expect(report).toBeFocused();
  await expect(report).toContainText(/JU Password Helper \d.*Electron \d.*\[keychain-works\]/s);
  expect(await outside.clipboard()).toBe('before');

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await shown(page, 'Copied. Paste it');
  expect(await outside.clipboard()).toBe(await report.textContent());
  await page.keyboard.press('Escape');
  await expect(button(page, 'Copy diagnostics')).toBeFocused();
});

test('the capture check really captures the screen', async ({ app, page }) => {
  // Passing for Windows makes the app try the block, which does nothing on X11.
  await app.electron.evaluate(
    () => void Object.defineProperty(process, 'platform', { value: 'win32' }),
  );
  await checkComputer(page);
  await expect(row(page, 'Screen capture block')).toContainText(
    /showed in a screen capture.*Failed/,
  );

  await standInForCaptureBlock(app);
  await press(page, 'Check this computer');
  await expect(row(page, 'Screen capture block')).toContainText(/left out.*Passed/);
});

function standInForCaptureBlock({ electron }: App): Promise<void> {
  return electron.evaluate(({ BaseWindow }) => {
    BaseWindow.prototype.setContentProtection = function (isBlocked) {
      this.setBackgroundColor(isBlocked ? '#000000' : '#ff00ff');
    };
  });
}

test.describe('on a broken computer', () => {
  test.use({ desktopOptions: { keyring: 'none' } });

  test('ju-password --self-test names each failure and exits with 1', async ({
    desktop,
    outside,
  }) => {
    await outside.standIn('getent', 2);
    await writeFile(join(desktop.home, 'policy.json'), '{"account":');
    const launcher = fromRoot('out/cli/index.cjs');
    const file = join(desktop.home, 'report.txt');
    const env = {
      JU_PASSWORD_RUNTIME: process.env.JU_PASSWORD_RUNTIME,
      XDG_CACHE_HOME: process.env.XDG_CACHE_HOME ?? join(process.env.HOME!, '.cache'),
    };
    const ran = await run(desktop, [process.execPath, [launcher, `--self-test=${file}`]], env);
    expect(ran).toMatchObject({ status: 1, stdout: '' });
    const report = await readFile(file, 'utf8');
    expect(report).toMatch(/^Clipboard: Passed\./m);
    expect(report).toMatch(/^Signed-in account: Failed\./m);
    expect(report).toMatch(/^Policy: Failed\..*\[policy-refused not-json\]/m);
    expect(report).toMatch(/Z account\.lookup-failed exit:2$/m);
    expect(report).not.toContain(desktop.home);
  });

  test('a report that cannot be written is printed, with status 2', async ({ desktop }) => {
    const ran = await run(
      desktop,
      await commandLine([`--self-test=${desktop.home}/no/report.txt`]),
    );
    expect(ran.stdout).toMatch(/^Keychain: Failed\..*\[keychain-missing no-keychain\]/m);
    expect(ran.stderr).toContain('could not be written to the file (ENOENT)');
    expect(ran.status).toBe(2);
  });
});

test('uncaught errors and a lost page are logged, until Forget everything', async ({
  app,
  desktop,
}) => {
  const logPath = join(profileOf(desktop), 'events.log');
  const log = () => readFile(logPath, 'utf8').catch(() => '');
  const popup = await app.popup();
  await app.electron.evaluate(() => void Promise.reject(new RangeError('in main')));
  await popup.evaluate(() => void setTimeout(() => JSON.parse('in a page')));
  await expect.poll(log).toContain('app.unhandled-rejection RangeError');
  await expect.poll(log).toContain('window.uncaught-error SyntaxError');
  process.kill(await app.window<number>('quick', 'getOSProcessId'), 'SIGKILL');
  await expect.poll(log).toMatch(/window\.process-gone killed/);

  await goTo(app.page, 'Settings');
  await press(app.page, 'Forget everything');
  await button(app.page.getByRole('dialog'), 'Forget everything').click();
  await shown(app.page, 'Everything is forgotten.');
  expect(existsSync(logPath)).toBe(false);
});
