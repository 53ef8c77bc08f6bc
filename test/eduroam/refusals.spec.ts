import type { Page } from '@playwright/test';
import { PKI } from '../../scripts/test-systems/eduroam/pki';
import { openDevices } from '../e2e/support/flows';
import { choose, field, GOOD, press, shown } from '../e2e/support/screen';
import { audit, expect, REAL_BUS, test } from './support/fixtures';
import { asRoot, keyfile, policy, SAFE } from './support/lab';
import { inspect, logIn, openThisComputer, WRITTEN_STEPS } from './support/screens';

const offerLogin = (page: Page, action: string) => logIn(page, action, GOOD.eduroam, 'other');

/** The settings of each stored profile, whatever their order and the defaults written out. */
async function settingsStored() {
  const lines = (await asRoot('profiles')).join('\n').split('\n');
  return lines
    .filter((line) => /^(id|uuid|identity|password|ca-cert|domain|auth-)/.test(line))
    .sort();
}

test('with no rights, the shared profile stays as it was', async ({ open, radio }) => {
  await asRoot('install', 'shared', keyfile(['password=Old1234'], { isShared: true }), 'etc');
  const before = await asRoot('profiles');
  const app = await open({ policy: policy() });
  const { page } = app;
  await openThisComputer(page);
  await shown(page, 'needs an administrator’s password');
  expect(radio.calls).not.toContain('GetSecrets');
  await offerLogin(page, 'Repair and connect');
  await shown(page, 'Nothing was changed. Your account is not allowed');
  await inspect(app, 'not-allowed');
  await press(page, 'Do it by hand');
  await shown(page, WRITTEN_STEPS);
  expect(await asRoot('profiles')).toEqual(before);
  expect(radio.calls).not.toContain('ActivateConnection');
});

test('with no agent, the lost password is noticed and the profile put back', async ({ open }) => {
  await asRoot('install', 'own', keyfile(['password-flags=1']), 'etc');
  const before = await settingsStored();
  const { page } = await open({ policy: policy(), env: REAL_BUS });
  await openThisComputer(page);
  await offerLogin(page, 'Repair and connect');
  await shown(page, 'Nothing was changed. The system did not keep the password');
  await press(page, 'Do it by hand');
  await shown(page, WRITTEN_STEPS);
  expect(await settingsStored()).toEqual(before);
});

test('no settings, a managed profile and no NetworkManager each lead somewhere', async ({
  open,
}) => {
  const app = await open({ env: REAL_BUS });
  const { page } = app;
  await openThisComputer(page);
  await shown(page, 'Could you send me the eduroam settings');
  await expect(field(page, 'eduroam password')).toHaveCount(0);
  await inspect(app, 'no-settings');

  await asRoot('install', 'it', keyfile([...SAFE], { isShared: true }), 'package');
  await openDevices(page);
  await shown(page, 'is managed by IT');
  await openThisComputer(page);
  await shown(page, WRITTEN_STEPS);
  await expect(field(page, 'eduroam password')).toHaveCount(0);
  await inspect(app, 'managed');

  await asRoot('stopNetworkManager');
  await openDevices(page);
  await shown(page, /cannot tell.*is not running/);
  await openThisComputer(page);
  await choose(page, 'Changed password');
  await shown(page, WRITTEN_STEPS);
  expect(audit()).toMatchObject({ status: 2, stderr: expect.stringContaining('is not running') });
});

test('the command line audits each profile for the SSID, whatever its name', async () => {
  await asRoot('reset');
  const [ca, name] = SAFE;
  const cases = {
    whole: [SAFE, []],
    alternative: [[ca, 'altsubject-matches=DNS:radius.example.org;'], []],
    suffix: [[ca, 'domain-suffix-match=example.org'], []],
    store: [['system-ca-certs=true', name], []],
    'ca-only': [[ca], ['no-server-name']],
    'name-only': [[name], ['no-ca']],
    'top-level': [[ca, 'domain-suffix-match=org'], ['no-server-name']],
    'phase-2': [[ca, `phase2-${name}`], ['no-server-name']],
    'ca-gone': [[`ca-cert=${PKI}/gone.pem`, name], ['ca-unreadable']],
    'ca-junk': [['ca-cert=/etc/passwd', name], ['ca-unreadable']],
  };
  for (const [name, [eap]] of Object.entries(cases)) {
    await asRoot('install', name, keyfile(eap, { name }), 'etc');
  }
  await asRoot('install', 'guest', keyfile([], { ssid: 'guest' }), 'etc');
  await asRoot('install', 'root', keyfile([]).replace(/user:[^:]+/, 'user:root'), 'etc');
  const { status, codes } = audit();
  expect(status).toBe(1);
  expect(Object.entries(codes).sort()).toEqual(
    Object.entries(cases)
      .map(([name, [, expected]]) => [name, expected])
      .sort(),
  );
});
