import { spawn } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Desktop } from './support/desktop';
import { expect, test } from './support/fixtures';
import { changeAndRemember, eduroamUpToDevices, keepBox, offerOwn } from './support/flows';
import { IPHONE, openDevice, readKept } from './support/flows';
import { PRACTISE, rememberName, startChange } from './support/flows';
import type { Outside } from './support/outside';
import {
  atPage,
  choose,
  field,
  GOOD,
  goTo,
  press,
  readCard,
  shown,
  verdict,
} from './support/screen';

const SAVED_EDUROAM = JSON.stringify({ formatVersion: 1, password: GOOD.eduroam });

async function promptIsOpen(outside: Outside): Promise<boolean> {
  return (
    (await outside.run('xdotool', ['search', '--onlyvisible', '--class', 'gcr-prompter'])) > ''
  );
}

/** Locks the keyring, and starts the program that asks for its password. */
async function lockKeyring(desktop: Desktop, outside: Outside): Promise<void> {
  const env = { ...desktop.env, GCR_PERSIST: '1' };
  spawn('/usr/libexec/gcr-prompter', { env, stdio: 'ignore' });
  const call = (...args: string[]) => outside.run('dbus-send', ['--print-reply', ...args]);
  await expect
    .poll(() => call('--dest=org.freedesktop.DBus', '/', 'org.freedesktop.DBus.ListNames'))
    .toContain('SystemPrompter');
  const reply = await call(
    '--dest=org.freedesktop.secrets',
    '/org/freedesktop/secrets',
    'org.freedesktop.Secret.Service.Lock',
    'array:objpath:/org/freedesktop/secrets/collection/login',
  );
  expect(reply).toContain('collection/login');
}

async function answerPrompt(outside: Outside, password?: string): Promise<void> {
  await expect
    .poll(() => outside.run('xdotool', ['getactivewindow', 'getwindowname']))
    .toContain('Unlock');
  if (password) await outside.type(password);
  await outside.press(password ? 'Return' : 'Escape');
}

test.describe('with no keyring', () => {
  test.use({ desktopOptions: { keyring: 'none' } });

  test('both guides finish, and say what was not saved', async ({ page }) => {
    await changeAndRemember(page, GOOD.account);
    await shown(page, /fingerprint was not saved\. No keychain is running/);
    await press(page, 'Finish', 'What do you need?');

    await eduroamUpToDevices(page, GOOD.eduroam, GOOD.account);
    await keepBox(page).click();
    await shown(page, /not saved in the keychain\. No keychain is running/);
    await expect(keepBox(page)).not.toBeChecked();
    expect(await readCard(page)).toBe(GOOD.eduroam);
  });
});

test('with no libsecret, details are used but not saved', async ({ launch, desktop }) => {
  await writeFile(join(desktop.home, 'bin', 'libsecret-1.so.0'), 'not a library');
  const { page } = await launch({ env: { LD_LIBRARY_PATH: join(desktop.home, 'bin') } });
  await rememberName(page, 'Åsa Lindqvist');
  await shown(page, /Not saved\..*libsecret/);
  await goTo(page, 'Check');
  await field(page, 'Account password').fill('Kx7-Lindqvist-mQp2vRt');
  await expect(verdict(page)).toContainText('part of your name');
});

test('a locked keyring prompts only when needed, and a cancel can be tried again', async ({
  launch,
  desktop,
  outside,
}) => {
  await outside.storeInKeychain('eduroam', SAVED_EDUROAM);
  await lockKeyring(desktop, outside);
  const app = await launch({ settings: { remembered: ['eduroam'] } });
  const { page } = app;
  await app.popup();
  await openDevice(page, IPHONE);
  await choose(page, 'Changed password');
  await shown(page, 'Get my saved password');
  expect(await promptIsOpen(outside)).toBe(false);

  await press(page, 'Get my saved password');
  await answerPrompt(outside);
  await shown(page, /could not be read\. The keychain is locked/);
  await press(page, 'Get my saved password');
  await answerPrompt(outside, 'test keyring');
  expect(await readKept(page)).toBe(GOOD.eduroam);
});

test('a cancelled prompt saves nothing, and says so', async ({ page, desktop, outside }) => {
  await lockKeyring(desktop, outside);
  await rememberName(page, 'Åsa Lindqvist');
  await answerPrompt(outside);
  await shown(page, /Not saved\. The keychain is locked/);
});

test('an unanswered prompt is given up on', async ({ app, page, desktop, outside }) => {
  test.slow();
  await lockKeyring(desktop, outside);
  await rememberName(page, 'Åsa Lindqvist');
  await expect.poll(() => promptIsOpen(outside)).toBe(true);
  await shown(page, 'If your computer asks to unlock its keychain');
  await expect(page.getByText('The keychain did not answer')).toBeVisible({ timeout: 90_000 });
  await app.quit();
});

for (const [kind, record, message] of [
  ['a damaged record', '{"formatVersion":1,"salt":', /is damaged, and was left as it is/],
  ['a record from a newer version', '{"formatVersion":99}', /A newer version of the app/],
] as const) {
  test(`${kind} is reported and left as it is`, async ({ launch, outside }) => {
    await outside.storeInKeychain('history', record);
    const { page } = await launch({ settings: { remembered: ['history'] } });
    await startChange(page);
    await offerOwn(page, GOOD.account);
    await atPage(page, PRACTISE);
    await shown(page, message);
    await press(page, 'Cancel');
    await changeAndRemember(page, GOOD.account);
    await shown(page, message);
    expect(await outside.keychainEntry('history')).toBe(record);
  });
}

test('with a locked keyring and no settings, Settings cannot tell, and then finds and uses the details', async ({
  launch,
  desktop,
  outside,
}) => {
  await outside.storeInKeychain('details', '{"formatVersion":1,"name":"Åsa Lindqvist"}');
  await lockKeyring(desktop, outside);
  const { page } = await launch();
  const rows = page.locator('.stored li');
  await goTo(page, 'Settings');
  await expect(rows).toContainText(['Cannot tell', 'Cannot tell', 'Cannot tell']);
  expect(await promptIsOpen(outside)).toBe(false);

  await press(page, 'Look again');
  await answerPrompt(outside, 'test keyring');
  await expect(rows).toContainText(['In the desktop’s keychain', 'Not stored', 'Not stored']);
  await goTo(page, 'Check');
  await field(page, 'Account password').fill('Kx7-Lindqvist-mQp2vRt');
  await expect(verdict(page)).toContainText('part of your name');
});

test('a worker that dies after its write is not taken for "not stored"', async ({
  app,
  page,
  outside,
}) => {
  await goTo(page, 'Settings');
  await expect(page.locator('.stored li').first()).toContainText('Not stored');
  // The real worker does the write, and is killed as its answer arrives.
  await app.electron.evaluate(({ utilityProcess }) => {
    const { fork } = utilityProcess;
    utilityProcess.fork = (...args) => {
      const worker = fork(...args);
      const post = worker.postMessage.bind(worker);
      worker.postMessage = (request) => {
        if (request.action === 'set')
          worker.removeAllListeners('message').once('message', () => worker.kill());
        post(request);
      };
      return worker;
    };
  });
  await rememberName(page, 'Åsa Lindqvist');
  await shown(page, 'It may not have been saved.');
  expect(await outside.keychainEntry('details')).toContain('Lindqvist');
  await expect(page.locator('.stored li').first()).toContainText('Cannot tell');
});

test('Home asks nothing of a locked keyring, though Check does', async ({
  launch,
  desktop,
  outside,
}) => {
  await outside.storeInKeychain('details', JSON.stringify({ formatVersion: 1, name: 'Åsa' }));
  await outside.storeInKeychain('eduroam', SAVED_EDUROAM);
  await lockKeyring(desktop, outside);
  const { page } = await launch({ settings: { remembered: ['details', 'history', 'eduroam'] } });
  await atPage(page, 'What do you need?');
  // The absence of a prompt cannot be waited for, so one is given time to appear.
  await page.waitForTimeout(2000);
  expect(await promptIsOpen(outside)).toBe(false);

  await goTo(page, 'Check');
  await field(page, 'Account password').fill(GOOD.account);
  await expect.poll(() => promptIsOpen(outside)).toBe(true);
});
