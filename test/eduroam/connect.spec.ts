import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LOGS } from '../../scripts/test-systems/eduroam/services';
import { answerFileDialogs, DEVICES, IPHONE, keepEduroam, pickRow } from '../e2e/support/flows';
import { openDevices, THIS_COMPUTER } from '../e2e/support/flows';
import { filesHolding, markersIn } from '../e2e/support/markers';
import { button, field, GOOD, goTo, press, readCard, shown } from '../e2e/support/screen';
import { eapConfig, eapMethod } from '../unit/wifi/samples';
import { audit, expect, startAgent, test } from './support/fixtures';
import { asRoot, caPem, IS_TESTING, keyfile, loginsSeen, policy, SAFE } from './support/lab';
import { causes, CONNECTED, endsWith, FAILED, HOME, inspect, logIn } from './support/screens';
import { openThisComputer } from './support/screens';

/** With the characters that quoting tends to get wrong. */
const PASSWORD = `N"\\w$7'`;
const OWN_REALM = { domains: ['example.org'] };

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
  await shown(page, 'Do you have an eduroam password?');
  expect(audit()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no eduroam profile'),
  });
  await openThisComputer(page);
  await shown(page, /This adds eduroam.*trust only radius\.example\.org/);
  await logIn(page, 'Add and connect', GOOD.eduroam, 'user@@example.org');
  await shown(page, 'A username has only one @.');
  await field(page, 'eduroam username').fill('user@gmail.com');
  await shown(page, 'It should end in @example.org');
  await logIn(page, 'Add and connect', GOOD.account, 'user');
  await shown(page, 'You will log in as user@example.org.');
  await shown(page, 'Never use your account password');
  await inspect(app, 'add');
  expect(await asRoot('profiles')).toEqual([]);

  const commandLines = watchCommandLines();
  await field(page, 'eduroam password').fill(GOOD.eduroam);
  await button(page, 'Add and connect').dblclick();
  await endsWith(page, CONNECTED);
  const seen = await commandLines();
  expect(loginsSeen()).toBe(1);
  await inspect(app, 'connected');
  await press(page, 'Done', HOME);
  await shown(page, 'You are done with eduroam.');
  await goTo(page, 'eduroam');
  await shown(page, 'is set up safely on this computer');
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
  await openThisComputer(page);
  await expect(field(page, 'eduroam username')).toHaveValue('user@example.org');
  await logIn(page, 'Save and connect', PASSWORD);
  await endsWith(page, FAILED);
  await expect(causes(page).first()).toContainText('The password may be wrong.');
  expect(loginsSeen()).toBe(1);
  await inspect(app, 'failed');

  await press(page, 'Set another', 'Choose your eduroam password');
  const password = await readCard(page);
  await press(page, 'Continue', 'Change it at the portal');
  await inspect(app, 'portal');
  await asRoot('serve', 'true', password, 'MSCHAPV2');
  await press(page, 'Yes, it is changed', DEVICES);
  await pickRow(page, THIS_COMPUTER);
  await inspect(app, 'guide');
  await press(page, 'Save and connect');
  await endsWith(page, CONNECTED);
  await press(page, 'Done', DEVICES);
  await expect(button(page, 'This computer Done')).toBeVisible();
  await inspect(app, 'guide-connected');
  const [profile] = await asRoot('profiles');
  const uuid = /^uuid=(.*)/m.exec(profile)![1];
  expect(await outside.run('secret-tool', ['lookup', 'connection-uuid', uuid])).toBe(password);
  expect(profile).not.toMatch(/^password=/m);
  await keepEduroam(page);

  await asRoot('serve', 'true', password, 'MSCHAPV2');
  await openThisComputer(page);
  await press(page, 'Get my saved password');
  await shown(page, /Password saved \d/);
  await press(page, 'Save and connect');
  await endsWith(page, CONNECTED);
  expect(loginsSeen()).toBe(1);
});

test('a profile that logs in to a false server is flagged on Home, repaired, and then refuses it', async ({
  open,
  desktop,
}) => {
  test.slow();
  await asRoot('install', 'own', keyfile(['password=Old1234', 'domain-suffix-match=org']), 'etc');
  await asRoot('serve', 'false-ca', PASSWORD, 'MSCHAPV2');
  expect(audit()).toMatchObject({ status: 1, codes: { eduroam: ['no-ca', 'no-server-name'] } });
  const app = await open({ policy: { wifi: { realm: 'example.org' } } });
  const { page } = app;
  await shown(page, 'could give your password to a false network');
  await inspect(app, 'unsafe');
  await goTo(page, 'Home');
  await press(page, 'Put it right', THIS_COMPUTER);
  await inspect(app, 'warned');
  await press(page, 'Update the password anyway');
  await logIn(page, 'Save anyway and connect', PASSWORD);
  await endsWith(page, /Connected to eduroam.*could give your password to a false network/);
  expect(loginsSeen()).toBe(1);
  await press(page, 'Done', HOME);

  const path = join(desktop.home, 'eduroam.eap-config');
  await writeFile(path, eapConfig({ methods: [eapMethod({ cas: [caPem()] })] }));
  await answerFileDialogs(app, path);
  await press(page, 'Put it right', THIS_COMPUTER);
  await press(page, 'Get the settings');
  await press(page, 'Open a settings file');
  await press(page, 'Use the settings');
  await shown(page, /“eduroam” your password\. It will trust only radius\.example\.org/);
  await inspect(app, 'repair');
  await field(page, 'eduroam password').fill(PASSWORD);
  for (const [server, action, result, logins] of [
    ['false-ca', 'Repair and connect', FAILED, 0],
    ['false-name', 'Save and connect', FAILED, 0],
    ['true', 'Save and connect', CONNECTED, 1],
  ] as const) {
    await asRoot('serve', server, PASSWORD, 'MSCHAPV2');
    await press(page, action);
    await endsWith(page, result);
    expect(await readFile(`${LOGS}/server`, 'utf8'), server).toContain('EAP-PEAP: START -> PHASE1');
    expect(loginsSeen(), server).toBe(logins);
    if (result === FAILED) await press(page, 'Try again', THIS_COMPUTER);
  }
  expect(audit().status).toBe(0);
  expect(await asRoot('profiles')).toEqual([expect.stringContaining('kept.example.org')]);
  await press(page, 'Done', HOME);
  await expect(page.locator('.to-do.warning')).toHaveCount(0);
});

test('with the radio off or out of reach it saves and makes no attempt; TTLS then connects', async ({
  open,
  radio,
}) => {
  await asRoot('serve', 'true', PASSWORD, 'TTLS-PAP');
  const { page } = await open({ policy: policy('ttls-pap') });
  await openThisComputer(page);
  radio.isOn = false;
  await logIn(page, 'Add and connect', PASSWORD, 'user');
  await endsWith(page, /Not connected\. The password is saved.*Wi-Fi is turned off/);
  Object.assign(radio, { isOn: true, isInReach: false });
  await press(page, 'Save and connect');
  await endsWith(page, /not within reach.*has not been tried/);
  expect(radio.calls).not.toContain('ActivateConnection');

  radio.isInReach = true;
  await press(page, 'Done', HOME);
  await openThisComputer(page);
  await field(page, 'eduroam password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await endsWith(page, CONNECTED);
  await expect(page.locator('h1')).toBeFocused();
  await expect(page.locator('#announcer')).toContainText(CONNECTED);
  expect(await asRoot('profiles')).toEqual([expect.stringContaining('eap=ttls;')]);
});

test('a safe profile gives the phone its own in two clicks, and says whose it is', async ({
  open,
  desktop,
}) => {
  await asRoot('install', 'own', keyfile([...SAFE, `password=${GOOD.eduroam}`]), 'etc');
  const path = join(desktop.home, 'eduroam.mobileconfig');
  const app = await open({ policy: OWN_REALM });
  await answerFileDialogs(app, path);
  await pickRow(app.page, IPHONE);
  await press(app.page, 'Save the profile');
  await shown(app.page, 'Saved, with no password');
  await shown(app.page, 'Using this computer’s settings, for example.org.');
  await expect(app.page.locator('dl')).toContainText('user@example.org');
  await inspect(app, 'from-this-computer');
  const profile = await readFile(path, 'utf8');
  expect(profile).toContain('radius.example.org');
  expect(profile).toContain(caPem().replace(/-.*-|\s/g, ''));
  expect(profile).not.toContain(GOOD.eduroam);
  await app.quit();

  const foreign = await open({ policy: {} });
  await pickRow(foreign.page, IPHONE);
  await shown(foreign.page, 'These settings are for example.org, not JU.');
  await inspect(foreign, 'foreign');
});

test('a server under the second root is reached, by the next root where only one is read', async ({
  open,
}) => {
  test.slow();
  await asRoot('serve', 'second-root', GOOD.eduroam, 'MSCHAPV2');
  const app = await open({ policy: policy('peap-mschapv2', ['ca', 'second-ca']) });
  const { page } = app;
  await openThisComputer(page);
  await logIn(page, 'Add and connect', GOOD.eduroam, 'user');
  if (IS_TESTING) {
    await endsWith(page, FAILED);
    await expect(causes(page).first()).toContainText('another CA');
    await inspect(app, 'next-root');
    await asRoot('serve', 'second-root', GOOD.eduroam, 'MSCHAPV2');
    await press(page, 'Try the next');
  }
  await endsWith(page, CONNECTED);
  expect(loginsSeen()).toBe(1);
  await openDevices(page);
  await shown(page, 'is set up safely on this computer');
});
