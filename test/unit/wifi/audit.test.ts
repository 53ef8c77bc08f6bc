import { describe, expect, it } from 'vitest';
import { audit } from '../../../src/wifi/audit';
import type { ProfileFacts, ServerName } from '../../../src/shared/wifi-profile';
import { CA, OTHER_CA } from './certificates';
import { factsOfXml, readWindowsProfile } from './read-windows-profile';
import { peap, SETTINGS, spaced, ttls, windowsProfile } from './samples';

const read = (config: string) => factsOfXml(windowsProfile(config));
const codes = (facts: ProfileFacts, known = null as typeof SETTINGS | null) =>
  audit(facts, known).findings.map(({ code }) => code);

describe('a Windows profile', () => {
  const winlogon = '<UseWinlogonCredentials>true</UseWinlogonCredentials>';

  it.each([
    ['a CA and a name', peap(), []],
    ['TTLS', ttls(), []],
    ['no CA', peap({ roots: [] }), ['no-ca']],
    ['junk for a thumbprint', peap({ roots: ['none'] }), ['ca-unreadable']],
    ['no name', peap({ names: ' ; ' }), ['no-server-name']],
    ['a name that is not compared', peap({ compareName: 'false' }), ['no-server-name']],
    ['validation off', peap({ validate: 'false' }), ['validation-off']],
    ['validation off as a digit', peap({ validate: ' 0 ' }), ['validation-off']],
    ['the Windows login', peap({ windowsLogin: 'true' }), ['sends-windows-login']],
    [
      'the Windows login in TTLS',
      ttls(`<MSCHAPv2Authentication>${winlogon}</MSCHAPv2Authentication>`),
      ['sends-windows-login'],
    ],
    ['no EAP at all', '', ['validation-off', 'no-ca', 'no-server-name']],
  ])('with %s', (_, config, expected) => {
    expect(codes(read(config))).toEqual(expected);
  });

  it('gets a milder word for a thumbprint that may be a pin, but does not pass', () => {
    expect(audit(read(peap({ names: '', noPrompt: 'false' })), null)).toEqual({
      ok: false,
      verdict: 'cannot-judge',
      findings: [{ code: 'no-server-name' }],
      cautions: ['user-may-accept', 'thumbprint-only'],
    });
  });

  it('tells its method, its outer identity and a login by certificate', () => {
    expect(read(peap())).toMatchObject({ method: 'peap-mschapv2', outerIdentity: null });
    expect(read(ttls())).toMatchObject({
      method: 'ttls-pap',
      outerIdentity: 'anonymous@example.org',
    });
    expect(read(peap({ innerType: 13 }))).toMatchObject({
      method: null,
      login: 'certificate',
    });
  });

  it('gets back the zeros that Windows drops from a thumbprint', () => {
    expect(read(peap({ roots: ['A '.repeat(20)] })).trust).toEqual({
      kind: 'thumbprints',
      installed: null,
      thumbprints: ['0a'.repeat(20)],
    });
  });

  it('is known by its SSID, not by its name', () => {
    expect(readWindowsProfile(windowsProfile(peap(), { name: 'Work' })).ok).toBe(true);
    expect(readWindowsProfile(windowsProfile(peap(), { ssid: 'Eduroam' }))).toEqual({
      ok: false,
      fault: 'other-network',
    });
  });
});

describe('a server name', () => {
  const withName = (match: ServerName['match'], name: string) => ({
    ...read(peap()),
    serverNames: [{ match, name }],
  });

  it.each([
    ['suffix', 'example.org'],
    ['exact', 'RADIUS.example.org'],
    ['pattern', '.*\\.example\\.org'],
    ['wildcard', '*.example.org'],
  ] as const)('counts as a %s: %s', (match, name) => {
    expect(codes(withName(match, name), SETTINGS)).toEqual([]);
  });

  it.each([
    ['suffix', 'org'],
    ['suffix', 'ac.uk'],
    ['substring', 'radius.example.org'],
    ['pattern', '.*'],
    ['pattern', '.*\\.org'],
    ['pattern', '.*example\\.org'],
    ['pattern', 'radius\\.example\\..*'],
    ['pattern', '.*|.*\\.example\\.org'],
  ] as const)('does not count as a %s that a stranger can match: %s', (match, name) => {
    expect(codes(withName(match, name), SETTINGS)).toEqual(['no-server-name']);
  });

  it('is undone by a loose one beside it', () => {
    expect(codes(read(peap({ names: 'radius.example.org;.*' })))).toEqual(['no-server-name']);
  });
});

it.each([
  ['another name', peap({ names: 'radius.example.net' })],
  ['a second name', peap({ names: 'radius.example.org;radius.example.net' })],
  ['another domain', peap({ names: '.*\\.ample\\.org' })],
  ['another CA', peap({ roots: [spaced(OTHER_CA.thumbprint)] })],
  ['a second CA', peap({ roots: [CA.thumbprint, OTHER_CA.thumbprint] })],
])('%s is another server, once the right one is known', (_, config) => {
  expect(codes(read(config))).toEqual([]);
  expect(codes(read(config), SETTINGS)).toEqual(['other-server']);
});
