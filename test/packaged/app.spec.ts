import { spawnSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openDevices } from '../e2e/support/flows';
import { field, GOOD, GOOD_VERDICT, goTo, press, readCard } from '../e2e/support/screen';
import { shown, unfold, verdict } from '../e2e/support/screen';
import { textsIn } from '../e2e/support/texts';
import { answerDialog } from '../e2e/support/windows';
import { expect, test } from './support/fixtures';
import { isRoot, launchPackaged } from './support/launch';

const t = textsIn('en');

test('checks, generates, and remembers across a restart', async ({
  packaged,
  desktop,
  outside,
}) => {
  const first = await launchPackaged(packaged.executable, desktop.env);
  const { page } = first;
  await goTo(page, t.common.screens.check);
  await field(page, t.check.field.account).fill('Sommar2024!');
  await shown(page, t.check.meter.levels.failing);

  await goTo(page, t.common.screens.generate);
  const generated = await readCard(page);
  await goTo(page, t.common.screens.check);
  await field(page, t.check.field.account).fill(generated);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);

  const { details } = t.settings;
  await goTo(page, t.common.screens.settings);
  await field(page, details.fields.username).fill('testuser');
  await press(page, details.remember);
  await shown(page, details.saved);
  expect(JSON.parse(await outside.keychainEntry('details'))).toMatchObject({
    username: 'testuser',
  });
  // The generated password was shown, so quitting asks first.
  await Promise.all([first.quit(), answerDialog(outside, 'Tab', 'Return')]);

  const second = await launchPackaged(packaged.executable, desktop.env);
  await goTo(second.page, t.common.screens.settings);
  await unfold(second.page, t.check.aboutMe);
  await expect(field(second.page, details.fields.username)).toHaveValue('testuser');
  await second.quit();
});

test('holds what it takes to call NetworkManager', async ({ packaged, desktop }) => {
  const { page, quit } = await launchPackaged(packaged.executable, desktop.env);
  await openDevices(page);
  // The test desktop has no system bus. Code that failed to load would give another reason.
  await shown(page, t.wifi.faults['no-service']);
  await quit();
});

test('passes its self-test', ({ packaged, desktop }) => {
  const args = ['--self-test', ...(isRoot ? ['--no-sandbox'] : [])];
  const options = { env: desktop.env, encoding: 'utf8', timeout: 80_000 } as const;
  const { status, stdout } = spawnSync(packaged.executable, args, options);
  expect(stdout).toContain('[keychain-works]');
  expect(status, stdout).toBe(0);
});

test("takes neither code nor a policy from the user's environment", async ({
  packaged,
  desktop,
}) => {
  const policy = join(desktop.home, 'policy.json');
  const script = join(desktop.home, 'exit.cjs');
  await writeFile(policy, JSON.stringify({ account: { minLength: 40 } }));
  await writeFile(script, 'process.exit(3);');
  const { page, quit } = await launchPackaged(packaged.executable, {
    ...desktop.env,
    ELECTRON_RUN_AS_NODE: '1',
    NODE_OPTIONS: `--require=${script}`,
    JU_PASSWORD_POLICY: policy,
  });
  await goTo(page, t.common.screens.check);
  await field(page, t.check.field.account).fill(GOOD.account);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await quit();
});

test("runs its pages in Chromium's sandbox", async ({ packaged, desktop }) => {
  test.skip(isRoot, 'Chromium has no sandbox for root, and this kernel offers no way round it.');
  const { browser, quit } = await launchPackaged(packaged.executable, desktop.env);
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  expect(renderers.length).toBeGreaterThan(0);
  for (const { id } of renderers) {
    const status = () => readFile(`/proc/${id}/status`, 'utf8');
    await expect.poll(status, 'system calls are filtered').toMatch(/^Seccomp:\s+2$/m);
    expect(await status(), 'it has a process namespace of its own').toMatch(/^NSpid:\t\d+\t\d+/m);
  }
  await quit();
});
