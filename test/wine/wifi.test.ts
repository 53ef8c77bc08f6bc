import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { startWlanWorker } from '../../src/cli/launch/wlan-process';
import { captureLog } from '../../src/shared/log';
import { audit } from '../../src/wifi/audit';
import { openWindowsWifi } from '../../src/wifi/windows';
import { CA, EXPIRED_CA, OTHER_CA } from '../unit/wifi/certificates';
import { ders, OLD_ROOT, ROOT, SERVER, UPPER } from '../unit/wifi/pki';
import { passpointProfile, peap, SETTINGS, ttls, windowsProfile } from '../unit/wifi/samples';
import { installCertificate } from './support/certificate-store';
import { GROUP_POLICY, PER_USER, READ_AND_CONNECT, wlanService } from './support/wlan-service';

const wifi = openWindowsWifi(() => startWlanWorker(fromRoot('out/cli/wlan-worker.cjs')));

const LOGIN = { identity: 'åsa@example.org', password: 'Z<4&V"j' };
const EDUROAM = { xml: windowsProfile() };
const HOME = { xml: windowsProfile('', { name: 'Hemma hos Åsa', ssid: 'Hemma' }) };
const [ACCESS_DENIED, NOT_SUPPORTED, SERVICE_NOT_ACTIVE, BAD_PROFILE] = [5, 50, 1062, 1206];

/** The first adapter's GUID in the stand-in, and the profile's name. */
const ID = '00c3b2a1e5d407f680000203040506ff/eduroam';
const refused = (fault: string) => ({ ok: false, fault });
const withOneX = (setting: string) => EDUROAM.xml.replace('<EAPConfig>', `${setting}<EAPConfig>`);

async function profiles() {
  const listing = await wifi.listProfiles();
  if (!listing.ok) throw new Error(listing.fault);
  return listing.value.profiles;
}

/** Lets the app's patience run out once the call has been made, and checks that its process ends. */
async function outwait<Reply>(act: () => Promise<Reply>, callsMade: () => { pid: number }[]) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const reply = act();
  while (callsMade().length === 0) await new Promise((resolve) => setImmediate(resolve));
  vi.runAllTimers();
  vi.useRealTimers();
  await expect.poll(() => isRunning(callsMade()[0].pid), { timeout: 60_000 }).toBe(false);
  return reply;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe('looking', () => {
  it('finds eduroam by its network on every adapter, and asks for no key', async () => {
    installCertificate('Root', CA.raw);
    const unchecked = windowsProfile(peap({ validate: 'false' }), { name: 'Högskolan 🐈' });
    const namesake = windowsProfile('', { name: 'eduroam', ssid: 'Café' });
    const service = wlanService({
      adapters: 2,
      profiles: [HOME, EDUROAM, { xml: namesake, adapter: 1 }, { xml: unchecked, adapter: 1 }],
    });
    const found = await profiles();
    expect(found.map((one) => [one.name, audit(one, SETTINGS).findings])).toEqual([
      ['eduroam', []],
      ['Högskolan 🐈', [{ code: 'validation-off' }]],
    ]);
    expect(found[0]).toMatchObject({ id: ID, identity: null, managed: false, mayChange: 'yes' });
    expect(service.calls(/^WlanGetProfile$/).map(({ flags }) => flags)).toEqual([0, 0, 0, 0]);
    expect(service.changes()).toEqual([]);
  });

  it('judges each thumbprint by what Windows’ stores hold', async () => {
    installCertificate('Root', ROOT.raw);
    installCertificate('Root', OLD_ROOT.raw);
    installCertificate('CA', UPPER.raw);
    const naming = (name: string, cas: { thumbprint: string }[], noPrompt = 'true') => {
      const roots = cas.map(({ thumbprint }) => thumbprint);
      return { xml: windowsProfile(peap({ roots, noPrompt }), { name }) };
    };
    wlanService({
      profiles: [
        naming('chain', [UPPER, ROOT]),
        naming('expired', [OLD_ROOT]),
        naming('pinned', [SERVER], 'false'),
      ],
    });
    const known = { ...SETTINGS, certificates: ders(ROOT) };
    expect((await profiles()).map((one) => audit(one, known))).toMatchObject([
      { verdict: 'safe' },
      { verdict: 'unsafe', findings: [{ code: 'ca-expired' }] },
      { verdict: 'cannot-judge', cautions: ['user-may-accept', 'thumbprint-only'] },
    ]);
  });

  it('tells whose each profile is', async () => {
    const named = (name: string) => windowsProfile(peap(), { name });
    wlanService({
      profiles: [
        { xml: named('policy'), flags: GROUP_POLICY },
        { xml: named('locked'), access: READ_AND_CONNECT },
        { xml: named('mine'), flags: PER_USER, access: 0 },
      ],
    });
    expect(await profiles()).toMatchObject([
      { managed: true, mayChange: 'no' },
      { managed: false, mayChange: 'no' },
      { managed: false, mayChange: 'yes' },
    ]);
  });

  it.each([
    ['no-service', { fail: { WlanOpenHandle: SERVICE_NOT_ACTIVE } }],
    ['no-adapter', { adapters: 0 }],
    ['no-rights', { profiles: [EDUROAM, { ...HOME, unreadable: 1 }] }],
    ['refused', { profiles: [{ xml: EDUROAM.xml.slice(0, 300) }] }],
    ['no-answer', { crash: { WlanGetProfileList: 1 } }],
  ])('gives %s, and never an empty list, when it cannot tell', async (fault, service) => {
    wlanService(service);
    expect(await wifi.listProfiles()).toEqual(refused(fault));
  });

  it('ends a call that hangs', async () => {
    const service = wlanService({ hang: { WlanEnumInterfaces: 1 } });
    expect(await outwait(wifi.listProfiles, () => service.calls(/Enum/))).toEqual(
      refused('no-answer'),
    );
  });
});

describe('the password', () => {
  it.each([
    ['PEAP', peap(), 'MsChapV2UserPropertiesV1'],
    ['TTLS', ttls(), 'EapTtlsUserPropertiesV1'],
  ])('goes into a %s profile for this user, and nothing else changes', async (_, eap, schema) => {
    const service = wlanService({ profiles: [HOME, { xml: windowsProfile(eap) }] });
    const saved = await wifi.setPassword(ID, LOGIN);
    expect(saved).toEqual({ ok: true, value: { id: ID, stored: 'accepted' } });
    const [change, ...others] = service.changes();
    expect(others).toEqual([]);
    expect(change).toMatchObject({
      call: 'WlanSetProfileEapXmlUserData',
      name: 'eduroam',
      flags: 0,
    });
    expect(change.xml).toContain(schema);
    expect(change.xml).toMatch(/>åsa@example.org<\/Username>\s*<Password>Z&lt;4&amp;V&quot;j</);
  });

  it('goes into a Passpoint profile for eduroam', async () => {
    const service = wlanService({ profiles: [{ xml: passpointProfile() }] });
    const [{ id, isPasspoint }] = await profiles();
    expect([isPasspoint, (await wifi.setPassword(id, LOGIN)).ok]).toEqual([true, true]);
    expect(service.changes()).toMatchObject([{ name: 'Passpoint' }]);
  });

  it.each([
    ['managed', 'is from Group Policy', { ...EDUROAM, flags: GROUP_POLICY }],
    ['gone', "has become another network's", { xml: windowsProfile(peap(), { ssid: 'Café' }) }],
    ['takes-no-password', 'uses a certificate', { xml: windowsProfile(peap({ innerType: 13 })) }],
    [
      'takes-no-password',
      'sends the login',
      { xml: windowsProfile(peap({ windowsLogin: 'true' })) },
    ],
    ['takes-no-password', "is the computer's", { xml: withOneX('<authMode>machine</authMode>') }],
    ['takes-no-password', 'asks', { xml: withOneX('<cacheUserData>false</cacheUserData>') }],
    ['unsupported-method', 'has an unknown method', { xml: windowsProfile('<ConfigBlob/>') }],
  ])('is withheld, as %s, when the profile %s', async (fault, _, profile) => {
    const service = wlanService({ profiles: [profile] });
    expect(await wifi.setPassword(ID, LOGIN)).toEqual(refused(fault));
    expect(service.changes()).toEqual([]);
  });

  it.each([
    [ACCESS_DENIED, 'no-rights'],
    [NOT_SUPPORTED, 'takes-no-password'],
    [BAD_PROFILE, 'refused'],
  ])('is not called saved after status %i', async (status, fault) => {
    wlanService({ profiles: [EDUROAM], fail: { WlanSetProfileEapXmlUserData: status } });
    expect(await wifi.setPassword(ID, LOGIN)).toEqual(refused(fault));
  });

  it('leaves Windows’ status in the log when it is refused', async () => {
    wlanService({ profiles: [EDUROAM], fail: { WlanSetProfileEapXmlUserData: BAD_PROFILE } });
    const log = captureLog();
    await wifi.setPassword(ID, LOGIN);
    expect(log).toEqual([{ event: 'wifi.call-failed', status: 'win32:1206' }]);
  });
});

describe('adding', () => {
  it('makes a safe profile on an adapter that is ready, then sets its password', async () => {
    installCertificate('Root', CA.raw);
    const service = wlanService({ adapters: 2, notReady: 1, profiles: [HOME] });
    const settings = { ...SETTINGS, certificates: [OTHER_CA.base64, CA.base64] };
    const saved = await wifi.add(settings, LOGIN);

    const [profile] = await profiles();
    expect(saved).toEqual({ ok: true, value: { id: profile.id, stored: 'accepted' } });
    expect(audit(profile, settings)).toEqual({
      ok: true,
      verdict: 'safe',
      findings: [],
      cautions: [],
    });
    expect(service.changes()).toMatchObject([
      { call: 'WlanSetProfile', adapter: 1, flags: 0, xml: expect.not.stringContaining('Z&lt;4') },
      { call: 'WlanSetProfileEapXmlUserData', adapter: 1, xml: expect.stringContaining('Z&lt;4') },
    ]);
    // The other root was named, and is still not installed.
    const other = { ...SETTINGS, certificates: [OTHER_CA.base64] };
    expect(await wifi.add(other, LOGIN)).toEqual(refused('ca-not-trusted'));
  });

  it('names only the roots, and a wildcard as a pattern', async () => {
    installCertificate('Root', ROOT.raw);
    wlanService();
    const certificates = ders(UPPER, OLD_ROOT, ROOT);
    const settings = { ...SETTINGS, serverNames: ['*.example.org'], certificates };
    await wifi.add(settings, LOGIN);
    const [profile] = await profiles();
    expect(profile).toMatchObject({
      trust: { thumbprints: [ROOT.thumbprint] },
      serverNames: [{ name: '.*\\.example\\.org' }],
    });
    expect(audit(profile, settings).verdict).toBe('safe');
  });

  it.each([
    ['is unknown to Windows', CA, []],
    ['is known, but not as a root', CA, ['CA']],
    ['is distrusted', CA, ['Root', 'Disallowed']],
    ['has expired', EXPIRED_CA, ['Root']],
  ] as const)('adds nothing when the CA %s', async (_, ca, stores) => {
    for (const store of stores) installCertificate(store, ca.raw);
    const service = wlanService();
    const settings = { ...SETTINGS, certificates: [ca.base64] };
    const log = captureLog();
    expect(await wifi.add(settings, LOGIN)).toEqual(refused('ca-not-trusted'));
    expect(service.changes()).toEqual([]);
    // Building a chain first, which makes real Windows fetch a public root, did not fail.
    expect(log).toEqual([]);
  });

  it.each([
    ['exists', { xml: windowsProfile(peap({ validate: 'false' })) }],
    ['managed', { xml: windowsProfile(peap(), { name: 'From IT' }), flags: GROUP_POLICY }],
  ])('gives %s, and leaves what is there as it was', async (fault, profile) => {
    installCertificate('Root', CA.raw);
    const service = wlanService({ profiles: [profile] });
    expect(await wifi.add(SETTINGS, LOGIN)).toEqual(refused(fault));
    expect(service.profiles()).toEqual([profile.xml]);
    expect(service.calls(/UserData/)).toEqual([]);
  });

  it.each([
    ['no-rights', 0, 'WlanSetProfile'],
    ['added-without-password', 1, 'WlanSetProfileEapXmlUserData'],
  ])('gives %s, with %i added, when %s is denied', async (fault, count, call) => {
    installCertificate('Root', CA.raw);
    const service = wlanService({ fail: { [call]: ACCESS_DENIED } });
    expect(await wifi.add(SETTINGS, LOGIN)).toEqual(refused(fault));
    expect(service.profiles()).toHaveLength(count);
  });

  it('adds nothing for a method whose password Windows would not take', async () => {
    installCertificate('Root', CA.raw);
    const service = wlanService();
    const settings = { ...SETTINGS, method: 'ttls-eap-mschapv2' as const };
    expect(await wifi.add(settings, LOGIN)).toEqual(refused('unsupported-method'));
    expect(service.changes()).toEqual([]);
  });
});

describe('connecting', () => {
  const once = [{ call: 'WlanConnect', adapter: 0, name: 'eduroam' }];

  it.each([
    ['connected', 'it succeeds', {}],
    ['unconfirmed', 'it ends for a reason that the app does not know', { reason: 0x50003 }],
    ['unconfirmed', 'we may not listen', { fail: { WlanRegisterNotification: ACCESS_DENIED } }],
    ['unconfirmed', 'the process dies', { crash: { WlanConnect: 1 } }],
  ])('asks once, and says %s when %s', async (value, _, ending) => {
    const service = wlanService({ profiles: [EDUROAM], ...ending });
    expect(await wifi.connect(ID)).toEqual({ ok: true, value });
    expect(service.changes()).toMatchObject(once);
  });

  it('asks once, and says unconfirmed when Windows never tells', async () => {
    const service = wlanService({ profiles: [EDUROAM], silent: 1 });
    const reply = await outwait(() => wifi.connect(ID), service.changes);
    expect(reply).toEqual({ ok: true, value: 'unconfirmed' });
    expect(service.changes()).toMatchObject(once);
  });

  it.each([
    [0x50005, 'login-failed'],
    [0x2800b, 'out-of-range'],
  ])('asks once, and takes reason %i as %s', async (reason, fault) => {
    const service = wlanService({ profiles: [EDUROAM], reason });
    expect(await wifi.connect(ID)).toEqual(refused(fault));
    expect(service.changes()).toMatchObject(once);
  });

  it('tells that the radio is off', async () => {
    wlanService({ profiles: [EDUROAM], fail: { WlanConnect: 0x80342002 } });
    expect(await wifi.connect(ID)).toEqual(refused('radio-off'));
  });

  it('leaves a managed profile alone', async () => {
    const service = wlanService({ profiles: [{ ...EDUROAM, flags: GROUP_POLICY }] });
    expect(await wifi.connect(ID)).toEqual(refused('managed'));
    expect(service.changes()).toEqual([]);
  });
});
