import type { Page } from '@playwright/test';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LOGS } from '../../scripts/test-systems/eduroam/services';
import { answerFileDialogs, DEVICES, EDUROAM, keepEduroam, openTask } from '../e2e/support/flows';
import { PORTAL, sayYes, startEduroam, THIS_COMPUTER } from '../e2e/support/flows';
import { filesHolding, markersIn } from '../e2e/support/markers';
import { button, field, GOOD, press, readCard, shown, unfold } from '../e2e/support/screen';
import { eapConfig, eapMethod } from '../unit/wifi/samples';
import { audit, expect, inspect, startAgent, test } from './support/fixtures';
import { asRoot, caPem, keyfile, loginsSeen, policy, SAFE } from './support/lab';

/** With the characters that quoting tends to get wrong. */
const PASSWORD = `N"\\w$7'`;
const CONNECTED = 'Connected to eduroam.';
const FAILED = /Not connected\..*The login failed/;

const ends = (page: Page, result: string | RegExp) =>
  expect(page.locator('form .status .note').first()).toContainText(result, { timeout: 45_000 });

/** Reads every command line in the lab, over and over, until the returned function is called. */
function watchCommandLines(): () => Promise<Buffer> {
  const seen = new Set<string>();
  let isOn = true;
  const watching = (async () => {
    while (isOn) {
      for (const id of (await readdir('/proc')).filter((name) => /^\d+$/.test(name))) {
        seen.add(await readFile(`/proc/${id}/cmdline`, 'utf8').catch(() => ''));
      }
    }
  })();
  return async () => {
    isOn = false;
    await watching;
    return Buffer.from([...seen].join('\n'));
  };
}

test('from no profile to connected, with the password in the Wi-Fi store alone', async ({
  open,
  desktop,
}) => {
  await asRoot('serve', 'true', GOOD.eduroam, 'MSCHAPV2');
  const app = await open({ policy: policy(), args: ['--enable-logging=stderr'] });
  const { page } = app;
  await shown(page, 'eduroam is not set up on this computer.');
  expect(audit()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no eduroam profile'),
  });
  await openTask(page, THIS_COMPUTER);
  await shown(page, /This adds eduroam.*trust only radius\.example\.org/);
  await field(page, 'eduroam username').fill('user');
  await field(page, 'eduroam password').fill(GOOD.account);
  await press(page, 'Add and connect');
  await shown(page, 'Never use your account password');
  await inspect(app, 'add');
  expect(await asRoot('profiles')).toEqual([]);

  const commandLines = watchCommandLines();
  await field(page, 'eduroam password').fill(GOOD.eduroam);
  await button(page, 'Add and connect').dblclick();
  await ends(page, CONNECTED);
  const seen = await commandLines();
  expect(loginsSeen()).toBe(1);
  await inspect(app, 'connected');
  await press(page, 'Finish', EDUROAM);
  await shown(page, 'is set up on this computer, and checks the server');
  await inspect(app, 'safe');

  await page.evaluate(() => window.bridge.ask('forget:all'));
  await app.quit();
  expect(audit()).toMatchObject({ status: 0, codes: { eduroam: [] } });
  expect(await asRoot('profiles')).toEqual([expect.stringContaining(`password=${GOOD.eduroam}\n`)]);
  const markers = [GOOD.eduroam, GOOD.account];
  expect(markersIn(seen, ['wpa_supplicant', ...markers])).toEqual(['wpa_supplicant']);
  expect(markersIn(Buffer.from(app.output), markers)).toEqual([]);
  expect(await filesHolding(desktop.home, markers)).toEqual([]);
  expect(await filesHolding(LOGS, markers)).toEqual([]);
});

test('the old password fails once, and the guide’s new one connects, from the keyring', async ({
  open,
  desktop,
  outside,
}) => {
  test.slow();
  await asRoot('install', 'own', keyfile([...SAFE, 'password-flags=1']), 'etc');
  await asRoot('serve', 'true', GOOD.eduroam, 'MSCHAPV2');
  startAgent(desktop);
  await expect.poll(() => readFile(`${LOGS}/manager`, 'utf8')).toContain('agent registered');
  const app = await open();
  const { page } = app;
  await openTask(page, THIS_COMPUTER);
  await expect(field(page, 'eduroam username')).toHaveValue('user@example.org');
  await field(page, 'eduroam password').fill(PASSWORD);
  await press(page, 'Save and connect');
  await ends(page, FAILED);
  await shown(page, 'choose the gear beside eduroam');
  expect(loginsSeen()).toBe(1);
  await inspect(app, 'failed');
  await press(page, 'Back', EDUROAM);

  await startEduroam(page);
  const password = await readCard(page);
  await press(page, 'Continue', PORTAL);
  await asRoot('serve', 'true', password, 'MSCHAPV2');
  await sayYes(page);
  await press(page, 'Continue', DEVICES);
  await inspect(app, 'guide');
  await press(page, 'Save and connect');
  await ends(page, CONNECTED);
  await inspect(app, 'guide-connected');
  const [profile] = await asRoot('profiles');
  const uuid = /^uuid=(.*)/m.exec(profile)![1];
  expect(await outside.run('secret-tool', ['lookup', 'connection-uuid', uuid])).toBe(password);
  expect(profile).not.toMatch(/^password=/m);
  await keepEduroam(page);

  await asRoot('serve', 'true', password, 'MSCHAPV2');
  await openTask(page, THIS_COMPUTER);
  await expect(page.getByRole('radio', { name: 'Use the saved one' })).toBeChecked();
  await press(page, 'Save and connect');
  await ends(page, CONNECTED);
  expect(loginsSeen()).toBe(1);
});

test('a profile that logs in to a false server is flagged, repaired, and then refuses it', async ({
  open,
  desktop,
}) => {
  test.slow();
  await asRoot('install', 'own', keyfile(['password=Old1234', 'domain-suffix-match=org']), 'etc');
  await asRoot('serve', 'false-ca', PASSWORD, 'MSCHAPV2');
  expect(audit()).toMatchObject({ status: 1, codes: { eduroam: ['no-ca', 'no-server-name'] } });
  const app = await open({ policy: { wifi: { realm: 'example.org' } } });
  const { page } = app;
  await shown(page, 'does not check the server');
  await inspect(app, 'unsafe');
  await openTask(page, THIS_COMPUTER);
  await shown(page, 'could give your password to a false network');
  await inspect(app, 'warned');
  await field(page, 'eduroam password').fill(PASSWORD);
  await press(page, 'Save anyway and connect');
  await ends(page, CONNECTED);
  expect(loginsSeen()).toBe(1);
  await press(page, 'Finish', EDUROAM);
  await shown(page, 'does not check the server');

  const path = join(desktop.home, 'eduroam.eap-config');
  await writeFile(path, eapConfig({ methods: [eapMethod({ cas: [caPem()] })] }));
  await answerFileDialogs(app, path);
  await openTask(page, THIS_COMPUTER);
  await unfold(page, 'Make it safe');
  await press(page, 'Open an .eap-config');
  await press(page, 'Use the settings');
  await shown(page, /changes the Wi-Fi profile “eduroam” to trust only radius\.example\.org/);
  await inspect(app, 'repair');
  await field(page, 'eduroam password').fill(PASSWORD);
  for (const [server, action, result, logins] of [
    ['false-ca', 'Repair and connect', FAILED, 0],
    ['false-name', 'Save and connect', FAILED, 0],
    ['true', 'Save and connect', CONNECTED, 1],
  ] as const) {
    await asRoot('serve', server, PASSWORD, 'MSCHAPV2');
    await press(page, action);
    await expect(page.getByText(FAILED)).toBeHidden();
    await ends(page, result);
    expect(await readFile(`${LOGS}/server`, 'utf8'), server).toContain('EAP-PEAP: START -> PHASE1');
    expect(loginsSeen(), server).toBe(logins);
  }
  expect(audit().status).toBe(0);
  expect(await asRoot('profiles')).toEqual([expect.stringContaining('kept.example.org')]);
});

test('with the radio off or out of reach it saves and makes no attempt; TTLS then connects', async ({
  open,
  radio,
}) => {
  await asRoot('serve', 'true', PASSWORD, 'TTLS-PAP');
  const { page } = await open({ policy: policy('ttls-pap') });
  await openTask(page, THIS_COMPUTER);
  await field(page, 'eduroam username').fill('user');
  await field(page, 'eduroam password').fill(PASSWORD);
  radio.isOn = false;
  await press(page, 'Add and connect');
  await ends(page, /Not connected\. The password is saved.*Wi-Fi is turned off/);
  Object.assign(radio, { isOn: true, isInReach: false });
  await press(page, 'Save and connect');
  await ends(page, /not within reach.*has not been tried/);
  expect(radio.calls).not.toContain('ActivateConnection');

  radio.isInReach = true;
  await press(page, 'Finish', EDUROAM);
  await openTask(page, THIS_COMPUTER);
  await field(page, 'eduroam password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await ends(page, CONNECTED);
  await expect(button(page, 'Finish')).toBeFocused();
  expect(await asRoot('profiles')).toEqual([expect.stringContaining('eap=ttls;')]);
});
