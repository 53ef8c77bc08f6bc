import { describe, expect, it } from 'vitest';
import { makeCertificate } from '../../../scripts/test-systems/certificates';
import { FILE_LIMITS } from '../../../src/shared/wifi';
import { audit, readProfileFile, readSettingsFile, writeExport } from '../../../src/wifi';
import { scratchFolder } from '../toolchain/scratch';
import { CA } from './certificates';
import { ders, LOWER, OLD_ROOT, UNDER_OLD_ROOT, UPPER } from './pki';
import { eapConfig, eapMethod, SETTINGS } from './samples';

const folder = scratchFolder();
const withMethods = (...methods: Parameters<typeof eapMethod>[0][]) =>
  eapConfig({ methods: methods.map((options) => eapMethod(options)) });

/** The settings, or the fault. */
async function open(content: string | Uint8Array, platform: NodeJS.Platform = 'linux') {
  const read = await readSettingsFile(folder.write(content), 'en', platform);
  return read.ok ? read.value : read.fault;
}

it.each([
  ['expired', [OLD_ROOT, UNDER_OLD_ROOT]],
  ['no-root', [UPPER, LOWER]],
])('a file with which every login would fail is refused: %s', async (fault, cas) => {
  expect(await open(withMethods({ cas: ders(...cas) }))).toBe(fault);
});

it.each([
  ['radius.example.org', true],
  ['*.example.org', true],
  ['*.org', false],
  ['*.ac.uk', false],
  ['ac.uk', false],
  ['radius*.example.org', false],
  ['.example.org', false],
  ['radius', false],
  ['RADIUS server', false],
])('the audit and the app agree on the ServerID %s', async (name, isFit) => {
  const path = folder.write(withMethods({ names: [name] }));
  const profiles = await readProfileFile(path, 'en');
  expect(profiles.ok && audit(profiles.value[0].methods[0], null).ok).toBe(isFit);
  expect((await readSettingsFile(path, 'en')).ok).toBe(isFit);
});

describe('of several providers', () => {
  const provider = (outer: string, networks: string) =>
    /<EAPIdentityProvider .*<\/EAPIdentityProvider>/s
      .exec(withMethods({ outer: `${outer}@example.org` }))![0]
      .replace(/<IEEE80211>.*<\/IEEE80211>/s, networks && `<IEEE80211>${networks}</IEEE80211>`);
  const list = (...providers: string[]) =>
    `<EAPIdentityProviderList>${providers.join('')}</EAPIdentityProviderList>`;
  const openRoaming = provider('roaming', '<ConsortiumOID>5A03BA0000</ConsortiumOID>');
  const passpoint = provider('passpoint', '<ConsortiumOID>001BC50460</ConsortiumOID>');
  const bySsid = provider('ssid', '<SSID>eduroam</SSID>');
  const unnamed = provider('unnamed', '');

  it.each([
    ['ssid', [openRoaming, unnamed, passpoint, bySsid]],
    ['passpoint', [openRoaming, unnamed, passpoint]],
    ['unnamed', [openRoaming, unnamed]],
  ])('eduroam’s is used: %s', async (outer, providers) => {
    expect(await open(list(...providers))).toMatchObject({ outerIdentity: `${outer}@example.org` });
  });

  it('OpenRoaming’s alone is another network', async () => {
    expect(await open(list(openRoaming))).toBe('other-network');
  });
});

describe('the username’s realm is as the file says, and is exported so', () => {
  const hinted = (hint: string) =>
    eapConfig().replace(
      '</InnerIdentitySuffix>',
      `$&<InnerIdentityHint>${hint}</InnerIdentityHint>`,
    );
  const routed = withMethods({ suffix: null, outer: 'anonymous@routing.example.net' });

  it.each([
    [eapConfig(), 'example.org', 'subdomains', ['Suffix']],
    [hinted('false'), 'example.org', 'subdomains', ['Suffix']],
    [hinted('true'), 'example.org', 'exact', ['Suffix', 'Hint']],
    [routed, 'example.org', 'optional', null],
    [routed.replace('urn:RFC4282:realm', 'urn:undefined'), null, 'optional', null],
  ])('case %#', async (file, realm, realmRule, elements) => {
    const settings = await open(file);
    expect(settings).toMatchObject({ realm, realmRule });
    const exported = writeExport('eap-config', settings as typeof SETTINGS);
    expect(exported.match(/(?<=<InnerIdentity)\w+/g)).toEqual(elements);
    expect(await open(exported)).toEqual(settings);
  });
});

it('reads a file whose name has a stray byte', async () => {
  expect(await open(eapConfig({ name: 'Exempel\ufffd' }))).toMatchObject({ realm: 'example.org' });
});

it('tells of the other networks that a file names', async () => {
  const more = '<IEEE80211><SSID>Staff</SSID></IEEE80211>'.repeat(2);
  const file = eapConfig().replace('</CredentialApplicability>', `${more}$&`);
  expect(await open(file)).toMatchObject({ otherNetworks: ['Staff'] });
});

it.each([
  ['win32', [21, 25], 'peap-mschapv2'],
  ['linux', [21, 25], 'peap-mschapv2'],
  ['win32', [21], 'ttls-mschapv2'],
  ['linux', [21], 'ttls-eap-mschapv2'],
] as const)('on %s, inner type 26 in %j gives %s', async (platform, types, method) => {
  const file = withMethods(...types.map((type) => ({ type })));
  expect(await open(file, platform)).toMatchObject({ method });
});

describe('limits', () => {
  const cas = ders(
    ...Array.from({ length: FILE_LIMITS.certificates + 1 }, (_, at) => makeCertificate(`CA ${at}`)),
  );
  const pem = (der: string) => `-----BEGIN CERTIFICATE-----\n${der}\n-----END CERTIFICATE-----\n`;
  const padded = (filler: string) => eapConfig().replace('<ProviderInfo>', `$&${filler}`);
  const repeated = (count: number, part: (at: number) => string) =>
    Array.from({ length: count }, (_, at) => part(at)).join('');

  it.each([
    ['too-many-certificates', withMethods({ cas })],
    ['too-many-certificates', withMethods({ cas: [cas.map(pem).join('')] })],
    ['too-many-certificates', withMethods(...cas.map((ca) => ({ cas: [ca] })))],
    [
      'too-complex',
      padded(repeated(40_000, (at) => `<a xmlns:n${at}="x">`) + '</a>'.repeat(40_000)),
    ],
    ['too-complex', padded(`<a ${repeated(40_000, (at) => `b${at} = '' `)}/>`)],
    ['not-xml', padded(`<a ${repeated(40_000, (at) => `xmlns:n${at}=x `)}/>`)],
    ['too-complex', padded('<!---->'.repeat(FILE_LIMITS.tagsAndAttributes))],
  ])('refuses with %s (%#)', async (fault, file) => {
    expect(await open(file)).toBe(fault);
  });

  it('counts a certificate once, however many methods name it', async () => {
    const method = { cas: cas.slice(1) };
    expect(await open(withMethods(method, method, method))).toMatchObject({
      certificates: method.cas,
    });
  });
});

describe('a file of another kind is named', () => {
  const profile = writeExport('mobileconfig', SETTINGS);
  const signedData = Buffer.from('308006092a864886f70d010702a0803080020101', 'hex');

  it.each([
    ['apple-profile', Buffer.concat([signedData, Buffer.from(profile), CA.raw])],
    ['apple-profile', 'bplist00\x01'],
    ['installer', '#!/usr/bin/env python3\n"""<plist>"""\nimport dbus\n'],
    ['installer', `# -*- coding: utf-8 -*-\nimport os\nCA = """${CA.pem}"""`],
    ['installer', Buffer.concat([Buffer.from('MZ\x90'), Buffer.alloc(2 * FILE_LIMITS.bytes)])],
    ['bare-certificate', CA.pem],
    ['bare-certificate', CA.raw],
    ['other-format', '{"Type": "UnencryptedConfiguration"}'],
    ['other-format', '%PDF-1.7'],
  ])('%s (%#)', async (fault, content) => {
    expect(await open(content)).toBe(fault);
  });
});
