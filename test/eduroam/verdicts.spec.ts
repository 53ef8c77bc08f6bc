// Each case takes the audit's verdict, and then makes real logins that show it to be true.
import { CA_FOLDER } from '../../scripts/test-systems/eduroam/pki';
import { loginCauses, readSettingsFile, writeExport } from '../../src/wifi';
import { eapConfig, eapMethod } from '../unit/wifi/samples';
import { expect, test, type Computer } from './support/computer';
import { asRoot, caPem, IS_TESTING, policy } from './support/lab';

const NAME = 'domain-match=radius.example.org';
const SAFE = ['safe'];

async function causes(computer: Computer, rootsTried = 1) {
  const [profile] = (await computer.report()).profiles;
  const login = { usernameWarning: null, isUsernameNew: false, password: 'typed' } as const;
  return loginCauses({ ...login, profile, failures: rootsTried, rootsTried });
}

test('two roots: a server under the second is reached, and no other', async ({ computer }) => {
  computer.usePolicy(policy('peap-mschapv2', ['ca', 'second-ca']));
  expect(await computer.save()).toBe('add');
  if (IS_TESTING) {
    expect(computer.verdict()).toEqual(['cannot-judge', 'first-root-only']);
    expect(await computer.logIn('second-root')).toBe('server refused');
    expect((await causes(computer))[0]).toBe('next-root');
    expect(await computer.tryNextRoot('second-root')).toBe('connected');
  } else {
    expect(computer.verdict()).toEqual(SAFE);
    expect(await computer.logIn('second-root')).toBe('connected');
  }
  expect(computer.verdict()).toEqual(SAFE);
  expect((await computer.report()).settings?.certificates).toHaveLength(2);
  expect(await computer.save()).toBe('password');
  expect(await computer.logIn('second-root')).toBe('connected');
  expect(await computer.logIn('false-ca')).toBe('server refused');

  // The server moves to the policy's other root.
  expect((await causes(computer)).includes('next-root')).toBe(IS_TESTING);
  expect(await (IS_TESTING ? computer.tryNextRoot : computer.logIn)('true')).toBe('connected');
});

test('an intermediate first, in a file: the new profile connects', async ({ computer }) => {
  const cas = [caPem('intermediate'), caPem('ca')];
  const file = await readSettingsFile(
    computer.write(eapConfig({ methods: [eapMethod({ cas })] })),
    'en',
  );
  expect(await computer.save(file.ok ? file.value : null)).toBe('add');
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('under-intermediate')).toBe('connected');
});

test('an intermediate first, in a profile: repaired where it stops the login', async ({
  computer,
}) => {
  await computer.install([computer.caFile('intermediate', 'ca'), NAME]);
  if (IS_TESTING) {
    expect(computer.verdict()).toEqual(['unsafe', 'root-not-first']);
    expect(await computer.logIn('under-intermediate')).toBe('server refused');
    expect(await causes(computer)).toEqual(['profile']);
    expect(await computer.save(null)).toBe('repair');
  }
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('under-intermediate')).toBe('connected');
});

test('an intermediate with no root never connects', async ({ computer }) => {
  await computer.install([computer.caFile('intermediate'), NAME]);
  expect(computer.verdict()).toEqual(['unsafe', 'no-root']);
  expect(await computer.logIn('under-intermediate')).toBe('server refused');
});

test('ca-path: repaired, with no settings, where it stops the login', async ({ computer }) => {
  await computer.install([`ca-path=${CA_FOLDER}`, NAME]);
  if (IS_TESTING) {
    expect(computer.verdict()).toEqual(['unsafe', 'ca-path']);
    expect(await computer.logIn('true')).toBe('not started');
    expect(await computer.save(null)).toBe('repair');
  }
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('true')).toBe('connected');
});

test('ca-path whose folder is gone: flagged and repaired', async ({ computer }) => {
  await computer.install([`ca-path=${CA_FOLDER}-gone`, NAME]);
  computer.usePolicy(policy());
  expect(computer.verdict()).toEqual([
    'unsafe',
    'ca-unreadable',
    ...(IS_TESTING ? ['ca-path'] : []),
  ]);
  expect(await computer.logIn('true')).toBe(IS_TESTING ? 'not started' : 'server refused');
  expect(await computer.save()).toBe('repair');
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('true')).toBe('connected');
});

test('an expired CA: flagged, and repaired', async ({ computer }) => {
  await computer.install([computer.caFile('expired-ca'), NAME]);
  expect(computer.verdict()).toEqual(['unsafe', 'ca-expired']);
  expect(await computer.logIn('expired-root')).toBe('server refused');
  computer.usePolicy(policy('peap-mschapv2', ['expired-ca', 'ca']));
  expect(await computer.save()).toBe('repair');
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('true')).toBe('connected');
});

test('the system’s store: safe for a public CA, until the policy names another', async ({
  computer,
}) => {
  await computer.install(['system-ca-certs=true', NAME]);
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('false-name-public')).toBe('server refused');
  expect(computer.command('policy')).toMatchObject({ status: 2, stdout: '' });

  computer.usePolicy(policy());
  expect(computer.verdict()).toEqual(['unsafe', 'other-server']);
  expect(await computer.logIn('false-ca')).toBe('connected');
  expect(await computer.save()).toBe('repair');
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('false-ca')).toBe('server refused');
  expect(await computer.logIn('true')).toBe('connected');
});

test('the system’s store beside a foreign ca-cert lets the foreign server in', async ({
  computer,
}) => {
  await computer.install(['system-ca-certs=true', computer.caFile('public-ca'), NAME]);
  computer.usePolicy(policy());
  expect(computer.verdict()).toEqual(['unsafe', 'other-server']);
  expect(await computer.logIn('false-ca')).toBe('connected');
});

test('a name that no server can have never connects', async ({ computer }) => {
  await computer.install([computer.caFile('ca'), 'domain-suffix-match=.example.org']);
  expect(computer.verdict()).toEqual(['unsafe', 'name-unusable']);
  expect(await computer.logIn('true')).toBe('server refused');
});

test('a profile made from another’s settings logs in to the same server, and no other', async ({
  computer,
}) => {
  const eap = ['domain-suffix-match=example.org', 'anonymous-identity=anonymous@example.org'];
  await computer.install([computer.caFile('ca'), ...eap]);
  expect(await computer.logIn('true')).toBe('connected');
  const { stdout, status } = computer.command('policy');
  expect([status, stdout.includes('user@')]).toEqual([0, false]);
  const phoneFile = computer.write(writeExport('eap-config', (await computer.report()).settings!));

  await asRoot('reset');
  const phone = await readSettingsFile(phoneFile, 'en');
  expect(await computer.save(phone.ok ? phone.value : null)).toBe('add');
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('true')).toBe('connected');

  await asRoot('reset');
  computer.usePolicy(JSON.parse(stdout));
  expect(await computer.save()).toBe('add');
  expect(computer.verdict()).toEqual(SAFE);
  expect(await computer.logIn('false-name')).toBe('server refused');
  expect(await computer.logIn('true')).toBe('connected');
});
