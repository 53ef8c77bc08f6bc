import { describe, expect, it, vi } from 'vitest';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import type { Policy } from '../../../src/shared/policy';
import { fail, succeed } from '../../../src/shared/result';
import type { NetworkSettings } from '../../../src/shared/wifi';
import type { WifiProfile } from '../../../src/shared/wifi-profile';
import { checkUsername } from '../../../src/shared/wifi-username';
import {
  applyPlan,
  loginCauses,
  plansFor,
  reportOn,
  summarise,
  type FailedLogin,
} from '../../../src/wifi';
import { CA } from './certificates';
import { ders, OLD_ROOT, ROOT, SECOND_ROOT, UPPER } from './pki';
import { SETTINGS, trusting, WIFI_POLICY, wifiProfile } from './samples';

const withWifi = (wifi: object): Policy => ({
  ...BUILT_IN_POLICY,
  wifi: { allowed: true, ...wifi },
});

/** The system is a stand-in here. `test:eduroam` and `test:wine` run the real ones. */
async function computer(changes: Partial<WifiProfile>[], policy = BUILT_IN_POLICY) {
  const saved = () => vi.fn(async () => succeed({ id: 'saved', stored: 'read-back' as const }));
  const profiles = changes.map((one, at) => wifiProfile({ id: `${at}`, ...one }));
  const system = {
    listProfiles: async () => succeed({ profiles, mayAdd: 'yes' as const }),
    setPassword: saved(),
    add: saved(),
    repair: saved(),
    connect: async () => succeed('connected' as const),
  };
  const report = await reportOn(system, policy);
  const plans = (settings: NetworkSettings | null) => {
    const all = plansFor(report, settings, policy);
    if (!all.ok) throw new Error(all.fault);
    return all.value;
  };
  const save = (settings: NetworkSettings | null, identity: string) =>
    applyPlan(system, {
      plan: plans(settings)[0],
      report,
      settings,
      policy,
      login: { identity, password: 'x' },
    });
  return { system, report, plans, save };
}

describe('settings from this computer', () => {
  const settingsOf = async (changes: Partial<WifiProfile>, policy?: Policy) =>
    (await computer([changes], policy)).report.settings;
  const onWindows: Partial<WifiProfile> = {
    identity: null,
    outerIdentity: 'anonymous',
    trust: { kind: 'thumbprints', thumbprints: [CA.thumbprint], installed: [CA.base64] },
  };

  it('are those of its safe password profile, and are known to be foreign', async () => {
    const settings = await settingsOf({ managed: true });
    expect(settings).toEqual({ ...SETTINGS, provider: 'example.org' });
    expect(summarise(settings!, BUILT_IN_POLICY).isOwnRealm).toBe(false);
  });

  it.each<[string, Partial<WifiProfile>]>([
    ['has no name', { serverNames: [] }],
    ['does not check', { serverCheck: 'off' }],
    ['has an expired CA', { trust: trusting([OLD_ROOT]) }],
    ['cannot be judged', { trust: trusting([ROOT, SECOND_ROOT], true) }],
    ['sends the Windows login', { sendsWindowsLogin: true }],
    ['logs in with a certificate', { login: 'certificate' }],
    ['has a method that the app cannot set up', { method: null }],
    ['names no CA of its own', { trust: { kind: 'system-store' } }],
  ])('never come from a profile that %s', async (_, changes) => {
    expect(await settingsOf(changes)).toBeNull();
  });

  it.each([
    ['suffix', 'example.org', ['example.org', '*.example.org']],
    ['pattern', '.*\\.example\\.org', ['*.example.org']],
  ] as const)('let in the same servers as a %s', async (match, name, serverNames) => {
    expect(await settingsOf({ serverNames: [{ match, name }] })).toMatchObject({ serverNames });
  });

  it('never pass on the user’s own name as the outer identity', async () => {
    const settings = await settingsOf({ outerIdentity: 'User@example.org' });
    expect(JSON.stringify(settings)).not.toMatch(/user@/i);
  });

  it('take the CA from Windows’ store, and guess no realm', async () => {
    const settings = { certificates: [CA.base64], realm: null, outerIdentity: null };
    expect(await settingsOf(onWindows)).toMatchObject(settings);
    expect(await settingsOf(onWindows, withWifi({ realm: 'example.net' }))).toMatchObject(settings);
    expect(await settingsOf(onWindows, withWifi({ realm: 'example.org' }))).toMatchObject({
      realm: 'example.org',
      outerIdentity: 'anonymous@example.org',
    });
  });

  it('prefer the own realm, and repair only what is unsafe', async () => {
    const own: Partial<WifiProfile> = {
      identity: 'user@ju.se',
      outerIdentity: null,
      serverNames: [{ match: 'exact', name: 'radius.ju.se' }],
    };
    const { report, plans } = await computer([{}, own, { trust: { kind: 'none' } }]);
    expect(report.settings).toMatchObject({ realm: 'ju.se' });
    expect(plans(report.settings).map(({ action }) => action)).toEqual([
      'repair',
      'password',
      'password',
    ]);
  });
});

describe('a plan', () => {
  it.each<[string, Partial<WifiProfile>, string]>([
    ['a folder of CAs', { systemFindings: ['ca-path'] }, 'repair'],
    ['an intermediate first', { trust: trusting([UPPER, ROOT], true) }, 'repair'],
    ['a folder and no name', { systemFindings: ['ca-path'], serverNames: [] }, 'password'],
    ['two roots', { trust: trusting([ROOT, SECOND_ROOT], true) }, 'password'],
  ])('with no settings, for %s', async (_, changes, action) => {
    expect((await computer([changes])).plans(null)).toMatchObject([{ action }]);
  });

  it('adds the root that IT has published since', async () => {
    const settings = { ...SETTINGS, certificates: ders(CA, SECOND_ROOT) };
    expect((await computer([{}])).plans(settings)).toMatchObject([{ action: 'repair' }]);
  });

  it('gives a Passpoint profile the password, and still offers one for the SSID', async () => {
    const { plans } = await computer([{ isPasspoint: true }]);
    expect(plans(SETTINGS).map(({ action }) => action)).toEqual(['password', 'add']);
  });
});

describe('a username', () => {
  async function check(typed: string, changes: Partial<NetworkSettings> = {}) {
    const [{ username }] = (await computer([])).plans({ ...SETTINGS, ...changes });
    const checked = checkUsername(typed, username);
    return checked.ok ? [checked.value.identity, checked.value.warning] : checked.fault;
  }

  it.each([
    [' ', 'empty'],
    ['anna@@example.org', 'several-at'],
    ['anna@example.org@example.org', 'several-at'],
    ['anna @example.org', 'space'],
    ['anna\u00a0berg', 'space'],
    ['anna\u200b@example.org', 'invisible'],
    ['@example.org', 'bad-name'],
    ['anna.@example.org', 'bad-name'],
    ['mailto:anna@example.org', 'bad-name'],
    ['a'.repeat(250), 'bad-name'],
    ['anna@', 'bad-realm'],
    ['anna@example', 'bad-realm'],
    ['anna@example..org', 'bad-realm'],
    ['anna@example,org', 'bad-realm'],
    ['anna@example.org.', 'bad-realm'],
  ])('%j is stopped before anything is stored', async (typed, fault) => {
    expect(await check(typed)).toBe(fault);
    const { save, system } = await computer([]);
    expect(await save(SETTINGS, typed)).toEqual(fail('bad-login'));
    expect(system.add).not.toHaveBeenCalled();
  });

  const optional = { realmRule: 'optional' } as const;
  it.each([
    [' åsa.berg ', {}, 'åsa.berg@example.org', null],
    ['anna@EXAMPLE.org', { realmRule: 'exact' as const }, 'anna@EXAMPLE.org', null],
    ['anna@student.example.org', {}, 'anna@student.example.org', null],
    [
      'anna@student.example.org',
      { realmRule: 'exact' as const },
      'anna@student.example.org',
      'foreign-realm',
    ],
    ['anna@gmail.com', {}, 'anna@gmail.com', 'foreign-realm'],
    ['anna@gmail.com', optional, 'anna@gmail.com', 'foreign-realm'],
    ['anna@notexample.org', {}, 'anna@notexample.org', 'foreign-realm'],
    ['anna', { ...optional, outerIdentity: 'anonymous@routing.example.net' }, 'anna', null],
    ['anna', { ...optional, outerIdentity: null }, 'anna@example.org', null],
    ['anna', { ...optional, outerIdentity: null, realm: null }, 'anna', 'no-realm'],
  ])('%j under %j logs in as %s', async (typed, changes, identity, warning) => {
    expect(await check(typed, changes)).toEqual([identity, warning]);
  });
});

describe('the causes of a failed login', () => {
  async function causes(
    changes: Partial<WifiProfile>,
    failure: Partial<FailedLogin> = {},
    policy?: Policy,
  ) {
    const [profile] = (await computer([changes], policy)).report.profiles;
    const usual = { usernameWarning: null, isUsernameNew: false, password: 'typed' } as const;
    return loginCauses({ profile, ...usual, failures: 1, rootsTried: 1, ...failure });
  }
  const twoRoots = { trust: trusting([ROOT, SECOND_ROOT], true) };

  it.each<[string, Partial<WifiProfile>, Partial<FailedLogin>]>([
    ['password', {}, {}],
    ['password', {}, { password: 'kept' }],
    ['password-too-new', {}, { password: 'new' }],
    ['username', {}, { usernameWarning: 'foreign-realm' }],
    ['next-root', twoRoots, {}],
  ])('begin with %s (%#)', async (first, changes, failure) => {
    expect((await causes(changes, failure))[0]).toBe(first);
  });

  it('begin with the server when the profile trusts another than the policy', async () => {
    expect((await causes({ trust: trusting([ROOT]) }, {}, withWifi(WIFI_POLICY.wifi)))[0]).toBe(
      'server',
    );
  });

  it('put a lockout before a new username once failures repeat', async () => {
    expect((await causes({}, { isUsernameNew: true }))[1]).toBe('username');
    expect((await causes({}, { isUsernameNew: true, failures: 2 }))[1]).toBe('locked');
  });

  it('leave out what cannot be the cause', async () => {
    expect(await causes({ trust: trusting([OLD_ROOT]) })).toEqual(['profile']);
    expect(await causes({ trust: { kind: 'none' }, serverNames: [] })).not.toContain('server');
    expect(await causes(twoRoots, { rootsTried: 2, failures: 2 })).not.toContain('next-root');
    expect(await causes({ trust: trusting([ROOT, SECOND_ROOT]) })).not.toContain('next-root');
  });
});
