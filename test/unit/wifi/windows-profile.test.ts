import { describe, expect, it } from 'vitest';
import { audit } from '../../../src/wifi';
import { thumbprintOf } from '../../../src/wifi/certificates';
import { CA } from './certificates';
import { factsOfXml, readWindowsProfile } from './read-windows-profile';
import { passpointProfile, peap, SETTINGS, spaced, ttls, windowsProfile } from './samples';

function judge(xml: string) {
  const { verdict, findings } = audit(factsOfXml(xml), SETTINGS);
  return [verdict, ...findings.map(({ code }) => code)].join(' ');
}

describe('a method', () => {
  const inner = (type: number) =>
    `<InnerMethodConfig><EapHostConfig><EapMethod><Type>${type}</Type></EapMethod></EapHostConfig></InnerMethodConfig>`;
  const teap = (phase2 = inner(26)) =>
    ttls(phase2)
      .replaceAll('EapTtls', 'EapTeap')
      .replace(spaced(CA.thumbprint), spaced(thumbprintOf(CA.base64, 'sha256')));
  const ofType = (type: number, settings: string) =>
    windowsProfile('').replace(
      '<Config></Config>',
      `<EapMethod><Type>${type}</Type></EapMethod>${settings}`,
    );

  it.each([
    ['TEAP', windowsProfile(teap()), 'safe'],
    [
      'TEAP with no name',
      windowsProfile(teap().replace('radius.example.org', '')),
      'unsafe no-server-name',
    ],
    ['EAP-pwd', ofType(52, '<ConfigBlob>00</ConfigBlob>'), 'cannot-judge unknown-method'],
    [
      'GEANTLink',
      ofType(21, '<Config><EAPIdentityProviderList/></Config>'),
      'cannot-judge unknown-method',
    ],
    ['PEAP as a blob', ofType(25, '<ConfigBlob>0100</ConfigBlob>'), 'cannot-judge unknown-method'],
    [
      'MSCHAPv2 with no tunnel',
      ofType(26, '<Config/>'),
      'unsafe validation-off no-ca no-server-name',
    ],
  ])('%s', (_, xml, expected) => {
    expect(judge(xml)).toBe(expected);
  });

  it('TEAP takes a password unless each inner method is a certificate', () => {
    const login = (phase2: string) => factsOfXml(windowsProfile(teap(phase2))).login;
    expect([login(inner(13)), login(inner(13) + inner(26))]).toEqual(['certificate', 'password']);
  });
});

it.each([
  [
    '<p:ServerValidation>',
    '<p:ServerValidation PerformServerValidation="false">',
    'validation-off',
  ],
  [
    '<p:ServerValidation>',
    '<p:ServerValidation p:PerformServerValidation=" 0 ">',
    'validation-off',
  ],
  ['<p:ServerNames>', '<p:ServerNames AcceptServerName="false">', 'no-server-name'],
  [
    '</p:ServerValidation>',
    '<PerformServerValidation>false</PerformServerValidation>$&',
    'validation-off',
  ],
])('a switch that is off counts wherever it stands (%#)', (place, replacement, code) => {
  const config = peap({ validate: 'true', compareName: 'true' }).replace(place, replacement);
  expect(judge(windowsProfile(config))).toBe(`unsafe ${code}`);
});

describe('ServerNames', () => {
  const withNames = (names: string) => judge(windowsProfile(peap({ names })));

  it.each([
    '.+',
    '^.+$',
    '.?.?.?.?.?',
    '[a-z.]+',
    '\\w+\\.\\w+\\.org',
    '.{3,}',
    '.+example\\.org',
    '.*.example.org',
    'radius\\.example\\.org.*',
    '.*\\.example\\.org?',
    '(.*|radius\\.example\\.org)',
    '.+|radius\\.example\\.org',
    '(?x).*#\\.example\\.org',
    '*.org',
    '*.co.uk',
    '*.github.io',
    `${'a'.repeat(180)}.*\\.example\\.org${'a'.repeat(30)}|.*`,
  ])('%s lets a stranger in', (names) => {
    expect(withNames(names)).toBe('unsafe no-server-name');
  });

  it.each([
    '*.example.org',
    '.+\\.example\\.org',
    '^radius\\.example\\.org$',
    'radius[0-9]*\\.example.org',
    '(radius|nps)\\.example\\.org',
    'radius\\.example\\.org|.*\\.example\\.org',
  ])('%s does not', (names) => {
    expect(withNames(names)).toBe('safe');
  });
});

describe('Passpoint', () => {
  it.each(['001bc50460', '001BC5046F', '00-1B-C5-04-60'])('with %s is eduroam', (consortium) => {
    expect(judge(passpointProfile(peap(), consortium))).toBe('safe');
    expect(judge(passpointProfile(peap({ roots: [] }), consortium))).toBe('unsafe no-ca');
  });

  it('with another consortium is another network', () => {
    const read = readWindowsProfile(passpointProfile(peap(), '5a03ba0000'));
    expect(read).toEqual({ ok: false, fault: 'other-network' });
  });
});
