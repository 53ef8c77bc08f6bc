// What the app leaves in a NetworkManager profile.
import { expect, test } from './support/computer';
import { asRoot, keyfile, policy, SAFE } from './support/lab';

const stored = async () => (await asRoot('profiles')).join('\n');

test('the name is still checked after a desktop’s editor has dropped domain-match', async ({
  computer,
}) => {
  computer.usePolicy(policy());
  await computer.save();
  const added = await stored();
  expect(added).toMatch(/^domain-match=radius\.example\.org$/m);

  await asRoot('reset');
  await asRoot('install', 'edited', added.replace(/^domain-match=.*\n/m, ''), 'etc');
  expect(computer.verdict()).toEqual(['safe']);
  expect(await computer.logIn('false-name')).toBe('server refused');
  expect(await computer.logIn('true')).toBe('connected');
});

test('one attempt is the limit only until a login succeeds', async ({ computer }) => {
  const own = keyfile(SAFE).replace('type=wifi', 'type=wifi\nauth-retries=5');
  await asRoot('install', 'own', own, 'etc');
  await computer.save(null, 'Wr0ngPw');
  expect(await computer.logIn('true')).toBe('password refused');
  expect(await stored()).toMatch(/^auth-retries=1$/m);
  await computer.save(null);
  expect(await computer.logIn('true')).toBe('connected');
  expect(await stored()).toMatch(/^auth-retries=5$/m);
});

test('no limit is left in a profile saved out of reach, or after a login', async ({
  computer,
  radio,
}) => {
  computer.usePolicy(policy());
  radio.isInReach = false;
  expect(await computer.save()).toBe('add');
  expect(await stored()).not.toContain('auth-retries');
  radio.isInReach = true;
  expect(await computer.logIn('true')).toBe('connected');
  expect(await stored()).not.toContain('auth-retries');
});

test('with a stand-in for iwd, nothing is added and a private profile is flagged', async ({
  computer,
  radio,
}) => {
  await radio.poseAs('net.connman.iwd');
  computer.usePolicy(policy());
  expect(await computer.save()).toBe('iwd');
  await computer.install(SAFE);
  expect(await computer.report()).toMatchObject({
    state: 'unsafe',
    profiles: [{ findings: [{ code: 'iwd' }] }],
  });

  // Where wpa_supplicant runs too, NetworkManager's configuration decides.
  await radio.poseAs('fi.w1.wpa_supplicant1');
  expect((await computer.report()).state).toBe('safe');
  await asRoot('configure', '[device]\nwifi.backend=iwd\n');
  expect((await computer.report()).state).toBe('unsafe');
});
