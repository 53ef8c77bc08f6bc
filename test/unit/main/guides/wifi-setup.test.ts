import { describe, expect, it, vi } from 'vitest';
import { Secret } from '../../../../src/main/secrets/secret';
import { SecretRegistry } from '../../../../src/main/secrets/registry';
import { WifiSetup } from '../../../../src/main/guides/wifi-setup';
import { BUILT_IN_POLICY } from '../../../../src/policy/built-in';
import { fail, succeed } from '../../../../src/shared/result';
import type { ConnectRequest } from '../../../../src/shared/ipc';
import type { Policy } from '../../../../src/shared/policy';
import type { WifiProfile } from '../../../../src/shared/wifi-profile';
import { newProfile, setClock } from '../storage/profile';
import { scratchFolder } from '../../toolchain/scratch';
import { EXPIRED_CA } from '../../wifi/certificates';
import { eapConfig, eapMethod, WIFI_POLICY, wifiProfile } from '../../wifi/samples';

const folder = scratchFolder();
const PASSWORD = 'Zq4hV8j';
const NO_SETTINGS = { allowed: true };
const SETTINGS = { allowed: true, ...WIFI_POLICY.wifi };
const SAFE = wifiProfile({ identity: 'old' });
const UNSAFE: WifiProfile = { ...SAFE, id: 'unsafe', trust: { kind: 'none' } };

/** The system is a stand-in here. `test:eduroam` and `test:wine` run the real ones. */
async function setUp(profiles: WifiProfile[], wifi: Policy['wifi'], { canRepair = true } = {}) {
  const saved = async () => succeed({ id: 'saved', stored: 'read-back' as const });
  const system = {
    look: vi.fn(async () => succeed({ profiles, mayAdd: 'yes' as const })),
    setPassword: vi.fn(saved),
    add: vi.fn(saved),
    repair: canRepair ? vi.fn(saved) : undefined,
    connect: vi.fn(async () => succeed('connected' as const)),
  };
  const { records, settings, onChange } = newProfile().start();
  const guide = { password: null as Secret | null };
  const setup = new WifiSetup({
    policy: { ...BUILT_IN_POLICY, wifi },
    language: () => 'en',
    savedEduroam: records.eduroam,
    settings,
    secrets: new SecretRegistry(onChange),
    onChange,
    openSystem: async () => system,
    guidePassword: () => guide.password,
  });
  await setup.look();
  const click = (changes: Partial<ConnectRequest> = {}) => {
    const { plans } = setup.view.computer!;
    const plan = changes.plan ?? (plans.ok ? plans.value[0]! : undefined!);
    return setup.connect({ plan, username: ' user ', password: { typed: PASSWORD }, ...changes });
  };
  const changes = () =>
    [system.setPassword, system.add, system.repair].flatMap((one) => one?.mock.calls ?? []);
  return { setup, system, click, changes, guide, record: records.eduroam };
}

describe('the state, and what a click would do', () => {
  const expired = { ...SETTINGS, certificates: [EXPIRED_CA.pem] };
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
  ] as [WifiProfile[], Policy['wifi'], string, object][])(
    'case %#',
    async (profiles, wifi, state, plans) => {
      const { setup, changes } = await setUp(profiles, wifi);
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
    const { setup, system, click, changes } = await setUp([], { ...SETTINGS, allowed: false });
    await click({ plan: plans.ok ? plans.value[0] : undefined });
    expect(setup.view.attempt).toEqual({ phase: 'not-saved', fault: 'forbidden' });
    expect([system.look.mock.calls, changes()]).toEqual([[], []]);
    expect(await setup.exported('mobileconfig')).toBeNull();
  });
});

describe('a click', () => {
  it('is one attempt, however often it comes, and the view holds no password', async () => {
    const { setup, system, click } = await setUp([], SETTINGS);
    await Promise.all([click(), click()]);
    const login = { identity: 'user@example.org', password: PASSWORD };
    expect(system.add.mock.calls).toEqual([[expect.anything(), login]]);
    expect(system.connect.mock.calls).toEqual([['saved']]);
    expect(setup.view.attempt).toMatchObject({ connection: succeed('connected') });
    expect(JSON.stringify(setup.view)).not.toContain(PASSWORD);
    setClock(Date.now() + 3_600_000);
    await setup.look();
    expect(setup.view.attempt).toBeNull();
  });

  it.each([
    [{ password: { typed: 'Kx7mQp2vRt9w' } }, { phase: 'wrong-length' }],
    [{ password: { typed: 'Zq4hV8\n' } }, { phase: 'not-saved', fault: 'bad-login' }],
    [{ username: ' ' }, { phase: 'not-saved', fault: 'bad-login' }],
    [{ password: 'kept' }, { phase: 'no-password', fault: 'withheld' }],
    [{ password: 'guide' }, null],
  ] as const)('changes nothing with %j', async (request, attempt) => {
    const { setup, click, changes } = await setUp([SAFE], SETTINGS);
    await click(request);
    expect([setup.view.attempt, changes()]).toEqual([attempt, []]);
  });

  it.each([
    [{ serverCheck: 'off' as const }, 'changed'],
    [{ managed: true }, 'managed'],
  ])('changes nothing if the profile has become %j since it was shown', async (news, fault) => {
    const profiles = [SAFE];
    const { setup, click, changes } = await setUp(profiles, NO_SETTINGS);
    profiles[0] = { ...SAFE, ...news };
    await click();
    expect([setup.view.attempt, changes()]).toEqual([{ phase: 'not-saved', fault }, []]);
  });

  it('uses and shows the kept password only while it is current', async () => {
    const { setup, system, click, record } = await setUp([SAFE], SETTINGS);
    await record.update(() => ({ password: PASSWORD }));
    await setup.recall();
    expect(setup.secrets.map((secret) => secret.reveal())).toEqual([PASSWORD]);
    await click({ password: 'kept', username: 'old' });
    await record.markOutdated();
    await click({ password: 'kept' });
    expect(system.setPassword.mock.calls).toEqual([
      ['safe', { identity: 'old', password: PASSWORD }],
    ]);
    expect(setup.view.attempt).toEqual({ phase: 'no-password', fault: 'outdated' });
    expect(setup.secrets).toEqual([]);
  });
});

describe('an opened file', () => {
  const path = folder.write(eapConfig({ methods: [eapMethod({ names: ['radius.example.net'] })] }));

  it('is used only after a yes, and cannot make a good profile look bad', async () => {
    const { setup } = await setUp([SAFE], NO_SETTINGS);
    await setup.openFile(path);
    expect(setup.view).toMatchObject({ network: null, opened: { value: { isOwnRealm: false } } });
    setup.settleFile(true);
    await setup.look();
    expect(setup.view).toMatchObject({
      network: { source: 'file' },
      computer: { report: { state: 'safe' }, plans: { value: [{ action: 'repair' }] } },
    });
    setup.forget();
    expect(setup.view.network).toBeNull();
  });

  it('cannot replace IT’s settings', async () => {
    const { setup } = await setUp([], SETTINGS);
    await setup.openFile(path);
    setup.settleFile(true);
    expect(setup.view.network).toMatchObject({ serverNames: ['radius.example.org'] });
  });
});
