import { describe, expect, it, vi } from 'vitest';
import { WifiSetup } from '../../../../../src/main/guides/wifi';
import { Secret } from '../../../../../src/main/secrets/secret';
import type { ConnectRequest } from '../../../../../src/shared/ipc';
import { captureLog } from '../../../../../src/shared/log';
import type { Policy } from '../../../../../src/shared/policy';
import { fail, succeed } from '../../../../../src/shared/result';
import type { WifiProfile } from '../../../../../src/shared/wifi-profile';
import type { WifiSystem } from '../../../../../src/wifi/system';
import { GOOD } from '../../../engine/engine';
import { scratchFolder } from '../../../toolchain/scratch';
import { CA, EXPIRED_CA, OTHER_CA } from '../../../wifi/certificates';
import { eapConfig, eapMethod, trusting, WIFI_POLICY, wifiProfile } from '../../../wifi/samples';
import { newWorld } from '../world';

const folder = scratchFolder();
const PASSWORD = 'Zq4hV8j';
const NO_SETTINGS: Partial<Policy> = { wifi: { allowed: true } };
const SETTINGS = { wifi: { allowed: true, ...WIFI_POLICY.wifi } };
const SAFE = wifiProfile();
const UNSAFE = wifiProfile({ id: 'unsafe', trust: { kind: 'none' } });

/** The system is a stand-in here. `test:eduroam` and `test:wine` run the real ones. */
async function setUp(profiles: WifiProfile[], policy: Partial<Policy>, { canRepair = true } = {}) {
  const saved = async () => succeed({ id: 'safe', stored: 'read-back' as const });
  const system = {
    listProfiles: vi.fn(async () => succeed({ profiles, mayAdd: 'yes' as const, usesIwd: false })),
    setPassword: vi.fn(saved),
    add: vi.fn(saved),
    repair: canRepair ? vi.fn(saved) : undefined,
    useNextRoot: vi.fn(async () => succeed(null)),
    connect: vi.fn<WifiSystem['connect']>(async () => succeed('connected')),
  };
  const { context, uptime } = newWorld(policy);
  const guide = { password: null as Secret | null, onReady: vi.fn(async () => {}) };
  const setup = new WifiSetup({
    ...context,
    openSystem: async () => system,
    newPassword: () => guide.password,
    onReady: guide.onReady,
  });
  await setup.refresh();
  const click = (changes: Partial<ConnectRequest> = {}) => {
    const { plans } = setup.view.computer!;
    const plan = changes.plan ?? (plans.ok ? plans.value[0]! : undefined!);
    return setup.connect({ plan, username: ' user ', password: { typed: PASSWORD }, ...changes });
  };
  const changes = () =>
    [system.setPassword, system.add, system.repair].flatMap((one) => one?.mock.calls ?? []);
  return { ...context, uptime, setup, system, click, changes, guide };
}

describe('the state, and what a click would do', () => {
  const expired = { wifi: { ...SETTINGS.wifi, certificates: [EXPIRED_CA.pem] } };
  const plan = (action: string, staysUnsafe = false) => ({ value: [{ action, staysUnsafe }] });

  it.each([
    [[], NO_SETTINGS, 'not-set-up', fail('no-settings')],
    [[], expired, 'not-set-up', fail('unfit-settings')],
    [[], SETTINGS, 'not-set-up', plan('add')],
    [[SAFE], SETTINGS, 'safe', plan('password')],
    [[UNSAFE], SETTINGS, 'unsafe', plan('repair')],
    [[UNSAFE], NO_SETTINGS, 'unsafe', plan('password', true)],
    [[SAFE, UNSAFE], SETTINGS, 'unsafe', { value: [{ profile: 'unsafe' }, { profile: 'safe' }] }],
    [[{ ...UNSAFE, managed: true }], SETTINGS, 'managed', fail('managed')],
    [[{ ...SAFE, mayChange: 'no' }], SETTINGS, 'safe', fail('no-rights')],
    [[{ ...SAFE, login: 'certificate' }], SETTINGS, 'safe', fail('takes-no-password')],
    [[{ ...SAFE, sendsWindowsLogin: true }], SETTINGS, 'unsafe', fail('takes-no-password')],
  ] as [WifiProfile[], Partial<Policy>, string, object][])(
    'case %#',
    async (profiles, policy, state, plans) => {
      const { setup, changes } = await setUp(profiles, policy);
      expect(setup.view.computer).toMatchObject({ report: { state }, plans });
      expect(changes()).toEqual([]);
    },
  );

  it('warns instead where profiles cannot be repaired', async () => {
    const { setup } = await setUp([UNSAFE], SETTINGS, { canRepair: false });
    expect(setup.view.computer?.plans).toMatchObject(plan('password', true));
  });

  it('touches nothing when IT has turned it off', async () => {
    const { plans } = (await setUp([], SETTINGS)).setup.view.computer!;
    const forbidden = { wifi: { ...SETTINGS.wifi, allowed: false } };
    const { setup, system, click, changes } = await setUp([], forbidden);
    await click({ plan: plans.ok ? plans.value[0] : undefined });
    expect(setup.view.attempt).toEqual({ phase: 'not-saved', fault: 'forbidden' });
    expect([system.listProfiles.mock.calls, changes()]).toEqual([[], []]);
    expect(await setup.exported('mobileconfig')).toBeNull();
  });

  it.each([
    [[], false],
    [[{ ...SAFE, managed: true }], false],
    [[{ ...SAFE, login: 'certificate' }], false],
    [[UNSAFE], true],
  ] as [WifiProfile[], boolean][])(
    'knows a returning user, case %#',
    async (profiles, expected) => {
      const { setup } = await setUp(profiles, NO_SETTINGS);
      expect((await setup.situation()).isReturning).toBe(expected);
    },
  );
});

describe('a click', () => {
  it('is one login, however often it comes, and the view holds no password', async () => {
    const { setup, system, click, guide, uptime } = await setUp([], SETTINGS);
    await Promise.all([click(), click()]);
    const login = { identity: 'user@example.org', password: PASSWORD };
    expect(system.add.mock.calls).toEqual([[expect.anything(), login]]);
    expect(system.connect.mock.calls).toEqual([['safe']]);
    expect(guide.onReady).toHaveBeenCalledOnce();
    expect(setup.view).toMatchObject({
      attempt: { connection: succeed('connected') },
      username: { known: 'whole', identity: login.identity },
    });
    expect(JSON.stringify(setup.view)).not.toContain(PASSWORD);
    uptime.ms += 3_600_000;
    await setup.checkIdle();
    expect(setup.view.attempt).toBeNull();
  });

  it('keeps a result that came after the page was left, until it has been seen', async () => {
    const { setup, click } = await setUp([SAFE], SETTINGS);
    const show = (page: 'computer' | 'list' | null) => setup.send({ type: 'show', page });
    await show('computer');
    await Promise.all([click(), show(null)]);
    await show('list');
    await show('computer');
    expect(setup.view.attempt?.phase).toBe('saved');
    await show('list');
    expect(setup.view.attempt).toBeNull();
  });

  it.each([
    [{ password: { typed: GOOD } }, { phase: 'refused', fault: 'wrong-length' }],
    [{ password: { typed: 'Zq4hV8\n' } }, { phase: 'not-saved', fault: 'bad-login' }],
    [{ username: ' ' }, { phase: 'not-saved', fault: 'bad-login' }],
    [{ username: 'anna@@example.org' }, { phase: 'not-saved', fault: 'bad-login' }],
    [{ password: 'kept' }, null],
    [{ password: 'new' }, null],
  ] as const)('changes nothing with %j', async (request, attempt) => {
    const { setup, click, changes } = await setUp([SAFE], SETTINGS);
    await click(request);
    expect([setup.view.attempt, changes()]).toEqual([attempt, []]);
  });

  it.each([
    [{ serverCheck: 'off' }, 'changed'],
    [{ managed: true }, 'managed'],
  ] as const)('changes nothing if the profile has become %j meanwhile', async (news, fault) => {
    const profiles = [SAFE];
    const { setup, click, changes } = await setUp(profiles, NO_SETTINGS);
    profiles[0] = { ...SAFE, ...news };
    await click();
    expect([setup.view.attempt, changes()]).toEqual([{ phase: 'not-saved', fault }, []]);
  });

  it('ends, and logs the cause, when the system throws', async () => {
    const entries = captureLog();
    const { setup, system, click } = await setUp([SAFE], SETTINGS);
    system.setPassword.mockRejectedValueOnce(new TypeError(PASSWORD));
    await click();
    expect(setup.view.attempt).toEqual({ phase: 'not-saved', fault: 'no-answer' });
    system.connect.mockRejectedValueOnce(new TypeError(PASSWORD));
    await click();
    expect(setup.view.attempt).toMatchObject({ phase: 'saved', connection: fail('no-answer') });
    expect(entries.map(({ event }) => event)).toEqual([
      'eduroam.save-failed',
      'eduroam.connect-failed',
    ]);
  });
});

describe('the account password', () => {
  const OTHER = 'Bn4zLc8yHd3s';

  it.each([
    [{ typed: GOOD }, 'not-compared'],
    [{ typed: GOOD, account: GOOD }, 'like-account'],
    [{ typed: `${GOOD.slice(0, -1)}!`, account: GOOD }, 'like-account'],
    [{ typed: OTHER, account: GOOD }, null],
  ])('is kept off Wi-Fi where the lengths overlap: %j', async (password, fault) => {
    const eduroam = { minLength: 7, maxLength: 16 };
    const { setup, click, changes } = await setUp([SAFE], { ...SETTINGS, eduroam });
    await click({ password });
    expect(setup.view.attempt).toMatchObject(fault ? { fault } : { phase: 'saved' });
    expect(JSON.stringify(changes())).not.toContain(GOOD);
  });

  it.each([
    [SAFE, { phase: 'saved' }],
    [UNSAFE, { phase: 'refused', fault: 'unsafe-profile' }],
  ])('goes only into a safe profile where eduroam needs it, case %#', async (profile, attempt) => {
    const { setup, click } = await setUp([profile], {
      ...NO_SETTINGS,
      eduroam: { separate: false },
    });
    await click({ password: { typed: GOOD } });
    expect(setup.view.attempt).toMatchObject(attempt);
  });
});

describe('a failed login', () => {
  const firstCause = ({ view }: WifiSetup) =>
    view.attempt?.phase === 'login-failed' && view.attempt.causes[0];

  it('names the likeliest cause first, and is not reported as ready', async () => {
    const { setup, system, click, guide } = await setUp([SAFE], SETTINGS);
    system.connect.mockResolvedValue(fail('login-failed'));
    await click();
    expect(firstCause(setup)).toBe('password');
    await click({ username: 'user@example.net' });
    expect(firstCause(setup)).toBe('username');
    guide.password = new Secret(PASSWORD);
    await click({ password: 'new' });
    expect(firstCause(setup)).toBe('password-too-new');
    expect(guide.onReady).not.toHaveBeenCalled();
  });

  it('tries each root once, without saving the password again', async () => {
    const twoRoots = wifiProfile({ trust: trusting([OTHER_CA, CA], true) });
    const { setup, system, click, changes } = await setUp([twoRoots], NO_SETTINGS);
    const next = () => setup.send({ type: 'try-next-root' });
    system.connect.mockResolvedValue(fail('login-failed'));
    await next();
    await click();
    expect(firstCause(setup)).toBe('next-root');
    await Promise.all([next(), next()]);
    await next();
    expect(firstCause(setup)).toBe('password');
    expect([changes().length, system.useNextRoot.mock.calls.length]).toEqual([1, 1]);
    expect(system.connect).toHaveBeenCalledTimes(2);
  });
});

describe('the kept password', () => {
  it('is used once fetched, with the time that it was saved, until the errand ends', async () => {
    const { setup, system, click, savedEduroam, secrets } = await setUp([SAFE], SETTINGS);
    await savedEduroam.replace({ password: PASSWORD, savedAt: 1000 });
    await setup.send({ type: 'recall' });
    expect(setup.view.kept).toMatchObject({ phase: 'read', savedAt: 1000 });
    await click({ password: 'kept' });
    expect(system.setPassword.mock.calls).toEqual([
      ['safe', { identity: 'user@example.org', password: PASSWORD }],
    ]);
    secrets.expose(setup.secrets[0]!, 'shown');
    await setup.send({ type: 'show', page: null });
    expect(secrets.isEmpty).toBe(true);
  });

  it('is dropped after ten minutes without use, however often the window is visited', async () => {
    const { setup, savedEduroam, uptime } = await setUp([SAFE], SETTINGS);
    await savedEduroam.replace({ password: PASSWORD });
    await setup.send({ type: 'recall' });
    for (const held of [1, 0]) {
      uptime.ms += 6 * 60_000;
      await setup.refresh();
      await setup.checkIdle();
      expect(setup.secrets).toHaveLength(held);
    }
  });

  it('from an earlier release has no time, and is withheld if it was marked outdated', async () => {
    const { setup, savedEduroam, settings } = await setUp([SAFE], SETTINGS);
    await savedEduroam.replace({ password: PASSWORD });
    await setup.send({ type: 'recall' });
    expect(setup.view.kept).toMatchObject({ phase: 'read', savedAt: null });
    await settings.set({ outdated: ['eduroam'] });
    await setup.send({ type: 'recall' });
    expect([setup.view.kept, setup.secrets]).toEqual([{ phase: 'failed', fault: 'outdated' }, []]);
  });

  it('is not taken from an answer that comes after it was removed', async () => {
    const { setup, savedEduroam } = await setUp([SAFE], SETTINGS);
    await savedEduroam.replace({ password: PASSWORD });
    await Promise.all([setup.send({ type: 'recall' }), setup.send({ type: 'kept-removed' })]);
    expect(setup.secrets).toEqual([]);
  });
});

describe('the network’s settings', () => {
  const path = folder.write(eapConfig({ methods: [eapMethod({ names: ['radius.example.net'] })] }));

  it('come from this computer’s safe profile, and never from an unsafe one', async () => {
    const { setup } = await setUp([SAFE], NO_SETTINGS);
    expect(setup.view.network).toMatchObject({ source: 'computer', isOwnRealm: false });
    const profile = await setup.exported('mobileconfig');
    expect(profile).toContain(CA.base64);
    expect(profile).not.toContain('user@');
    expect(await (await setUp([UNSAFE], NO_SETTINGS)).setup.exported('mobileconfig')).toBeNull();
  });

  it('come from a file only after a yes, which cannot make a good profile look bad', async () => {
    const { setup } = await setUp([SAFE], NO_SETTINGS);
    await setup.openFile(path);
    expect(setup.view).toMatchObject({
      network: { source: 'computer' },
      opened: { value: { isOwnRealm: false } },
    });
    await setup.send({ type: 'use-file' });
    expect(setup.view).toMatchObject({
      network: { source: 'file' },
      computer: { report: { state: 'safe' }, plans: { value: [{ action: 'repair' }] } },
    });
    await setup.clear();
    expect(setup.view.network?.source).toBe('computer');
  });

  it('in the policy are not replaced by a file', async () => {
    const { setup } = await setUp([], SETTINGS);
    await setup.openFile(path);
    await setup.send({ type: 'use-file' });
    expect(setup.view.network).toMatchObject({ serverNames: ['radius.example.org'] });
  });
});
