import { join } from 'node:path';
import plist from 'plist';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import { readProfileFile, readSettingsFile } from '../../../src/wifi/files';
import { writeEapConfig } from '../../../src/wifi/files/eap-config-writer';
import { writeMobileconfig } from '../../../src/wifi/files/mobileconfig';
import { tag, toXml } from '../../../src/wifi/files/xml-writer';
import { summarise } from '../../../src/wifi/settings';
import { EAP_METHODS } from '../../../src/shared/wifi';
import { SAVED_FORMS, UTF_32 } from '../toolchain/encodings';
import { scratchFolder } from '../toolchain/scratch';
import { CA, EXPIRED_CA, OTHER_CA } from './certificates';
import { eapConfig, eapMethod, peap, SETTINGS, windowsProfile } from './samples';

const folder = scratchFolder();
const open = (content: string | Uint8Array) =>
  readSettingsFile(folder.write(content), 'en', 'linux');
const withMethod = (options: Parameters<typeof eapMethod>[0]) =>
  eapConfig({ methods: [eapMethod(options)] });
const MARKUP = `</string><key>UserPassword</key> & "Söner" <b>]]>`;

describe('reading', () => {
  it.each(Object.entries(SAVED_FORMS))('gives the same for %s', async (_, save) => {
    expect(await open(save(eapConfig()))).toEqual({ ok: true, value: SETTINGS });
    const profile = windowsProfile(peap(), { name: 'Jönköping' });
    expect(await readProfileFile(folder.write(save(profile)), 'en')).toMatchObject({
      value: [{ methods: [{ name: 'Jönköping', trust: { thumbprints: [CA.thumbprint] } }] }],
    });
  });

  it.each([
    ['empty', ' \r\n'],
    ['web-page', '<!DOCTYPE html>\n<html><body>Sign in<br></body></html>'],
    ['web-page', '<?xml version="1.0"?><!-- saved --><html lang="sv"></html>'],
    ['not-xml', '{"eap": 25}'],
    ['not-xml', eapConfig({ name: 'A <b> B' })],
    ['not-xml', UTF_32],
    ['doctype', eapConfig().replace('?>', '?><!DOCTYPE a [<!ENTITY b "c">]>')],
    ['too-large', eapConfig().padEnd(1_000_001)],
    ['other-format', windowsProfile()],
    ['apple-profile', writeMobileconfig(SETTINGS)],
    ['too-complex', `${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}`],
    ['other-network', eapConfig({ ssid: 'guest' })],
    ['bad-certificate', withMethod({ cas: [CA.base64, 'anVuaw=='] })],
    ['bad-certificate', withMethod({ cas: [CA.base64.slice(0, 200)] })],
    ['expired', eapConfig({ validUntil: '2020-01-01T00:00:00Z' })],
    ['expired', withMethod({ cas: [EXPIRED_CA.base64] })],
    ['certificate-only', withMethod({ type: 13 })],
    ['unsupported-method', withMethod({ type: 52 })],
    ['no-ca', withMethod({ cas: [] })],
    ['no-server-name', withMethod({ names: [] })],
    ['no-server-name', withMethod({ names: ['org'] })],
    ['no-server-name', withMethod({ names: ['radius.example.org;example.net'] })],
    ['bad-identity', withMethod({ suffix: 'example org' })],
    ['bad-identity', withMethod({ outer: 'a@example.org@example.net' })],
  ])('names the cause: %s (%#)', async (fault, content) => {
    expect(await open(content)).toEqual({ ok: false, fault });
  });

  it('tells a missing file from a folder', async () => {
    const missing = await readSettingsFile(join(folder.path, 'none'), 'en');
    expect(missing).toEqual({ ok: false, fault: 'missing' });
    expect(await readSettingsFile(folder.path, 'en')).toEqual({ ok: false, fault: 'not-a-file' });
  });

  it('calls a file cut wherever it ends', async () => {
    const whole = eapConfig().trimEnd();
    for (let length = whole.length - 1; length > 0; length -= 13) {
      expect(await open(whole.slice(0, length)), `${length}`).toEqual({ ok: false, fault: 'cut' });
    }
  });

  it('takes the first method that has a password and checks the server', async () => {
    const inner = '<NonEAPAuthMethod><Type>1</Type></NonEAPAuthMethod>';
    const methods = [{ type: 13 }, { cas: [] }, { type: 21, inner }, {}].map(eapMethod);
    expect(await open(eapConfig({ methods }))).toMatchObject({ value: { method: 'ttls-pap' } });
  });

  it('gives the name in the language asked for, as one plain line', async () => {
    const path = folder.write(eapConfig({ name: 'A\u202e&#x9b;2J\n  B' }));
    expect(await readSettingsFile(path, 'en')).toMatchObject({ value: { provider: 'A 2J B' } });
    expect(await readSettingsFile(path, 'sv')).toMatchObject({
      value: { provider: 'Högskolan på svenska' },
    });
  });

  it.each([
    ['ju.se', null, true],
    ['student.JU.se', 'anonymous@ju.se', true],
    ['ju.se', 'anonymous@example.org', false],
    ['notju.se', null, false],
    ['ju.se.example.org', null, false],
    [null, null, false],
  ])('knows whether %s, behind %s, is the own realm', (realm, outerIdentity, isOwnRealm) => {
    expect(summarise({ ...SETTINGS, realm, outerIdentity }, BUILT_IN_POLICY)).toMatchObject({
      isOwnRealm,
      authorities: [{ name: 'Example Root CA' }],
    });
  });
});

describe('writing', () => {
  const settings = {
    ...SETTINGS,
    provider: MARKUP,
    serverNames: ['a.example.org', 'b.example.org'],
    certificates: [CA.base64, OTHER_CA.base64],
  };

  it.each(EAP_METHODS)('an .eap-config for %s reads back the same', async (method) => {
    for (const value of [
      { ...settings, method },
      { ...settings, method, realm: null, realmRule: 'optional' as const, outerIdentity: null },
    ]) {
      expect(await open(writeEapConfig(value))).toEqual({ ok: true, value });
    }
  });

  it('a .mobileconfig is read back by another parser, with its CAs and no login', () => {
    const profile = plist.parse(writeMobileconfig({ ...settings, method: 'ttls-pap' }));
    const [first, second, network] = profile.PayloadContent;
    expect(profile).toMatchObject({ PayloadType: 'Configuration', PayloadOrganization: MARKUP });
    expect([first.PayloadContent, second.PayloadContent]).toEqual([CA.raw, OTHER_CA.raw]);
    expect(network).toMatchObject({ SSID_STR: 'eduroam', EncryptionType: 'WPA2', AutoJoin: true });
    expect(network.EAPClientConfiguration).toEqual({
      AcceptEAPTypes: [21],
      TTLSInnerAuthentication: 'PAP',
      TLSTrustedServerNames: settings.serverNames,
      PayloadCertificateAnchorUUID: [first.PayloadUUID, second.PayloadUUID],
      OuterIdentity: 'anonymous@example.org',
    });
  });

  it('refuses a character that XML cannot hold, without quoting it', () => {
    expect(() => toXml(tag('a', 'secret\u0001'))).toThrow(/^The text has a character/);
  });
});
