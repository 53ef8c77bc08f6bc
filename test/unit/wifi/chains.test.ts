import { generateKeyPairSync } from 'node:crypto';
import plist from 'plist';
import { describe, expect, it } from 'vitest';
import { makeCertificate } from '../../../scripts/test-systems/certificates';
import { policySectionOf, writeExport } from '../../../src/wifi';
import { nameOf, parseCertificates } from '../../../src/wifi/certificates';
import { buildChains } from '../../../src/wifi/chains';
import {
  ders,
  LOWER,
  NAMESAKE,
  NEXT_ROOT,
  OLD_ROOT,
  ROOT,
  SECOND_ROOT,
  SERVER,
  UNDER_OLD_ROOT,
  UPPER,
} from './pki';
import { SETTINGS } from './samples';

it.each([[[ROOT, UPPER, LOWER]], [[LOWER, UPPER, ROOT]], [[UPPER, LOWER, ROOT, LOWER]]])(
  'follows a chain in any order (%#)',
  (certificates) => {
    const { current, orphans, flaw } = buildChains(ders(...certificates));
    expect(current.map(({ root, intermediates }) => [root, ...intermediates].map(nameOf))).toEqual([
      ['Root', 'Upper intermediate', 'Lower intermediate'],
    ]);
    expect([orphans, flaw]).toEqual([[], null]);
  },
);

it.each([
  ['a root of the same name did not sign it', [NAMESAKE, UPPER]],
  ['the link between is missing', [ROOT, LOWER]],
  [
    'the link between has expired',
    [ROOT, makeCertificate(UPPER.name, { issuer: ROOT, keys: UPPER.keys, days: [-9, -1] }), LOWER],
  ],
])('leaves an intermediate out when %s', (_, certificates) => {
  const { current, orphans } = buildChains(ders(...certificates));
  expect([current[0].intermediates.length, orphans.length]).toEqual([0, 1]);
});

it('ends when two CAs have signed each other', () => {
  const [a, b] = [makeCertificate('A'), makeCertificate('B')];
  const crossed = [
    makeCertificate('A', { keys: a.keys, issuer: b }),
    makeCertificate('B', { keys: b.keys, issuer: a }),
  ];
  expect(buildChains(ders(...crossed)).flaw).toBe('no-root');
  expect(buildChains(ders(a, ...crossed)).current[0].intermediates).toHaveLength(2);
});

it.each([
  ['no-ca', []],
  ['no-root', [UPPER, LOWER]],
  ['no-root', [SERVER]],
  ['no-root', [makeCertificate('Root', { issuer: ROOT, keys: generateKeyPairSync('ed25519') })]],
  ['expired', [OLD_ROOT]],
  ['expired', [OLD_ROOT, UNDER_OLD_ROOT]],
  ['expired', [OLD_ROOT, NEXT_ROOT]],
  [null, [OLD_ROOT, ROOT]],
])('has the flaw %s (%#)', (flaw, certificates) => {
  expect(buildChains(ders(...certificates)).flaw).toBe(flaw);
});

describe('every writer gives the roots first, and nothing that is of no use', () => {
  const given = [LOWER, NEXT_ROOT, OLD_ROOT, UNDER_OLD_ROOT, UPPER, ROOT, SECOND_ROOT];
  const settings = { ...SETTINGS, certificates: ders(...given) };
  const written = ders(ROOT, SECOND_ROOT, NEXT_ROOT, UPPER, LOWER);

  it('as PEM, as an .eap-config and as a policy', () => {
    expect(parseCertificates(writeExport('crt', settings))).toEqual(written);
    expect(writeExport('eap-config', settings).match(/(?<=base64">)[^<]+/g)).toEqual(written);
    expect(policySectionOf(settings).certificates).toEqual(written);
  });

  it('as a .mobileconfig, where an intermediate is not installed as a root', () => {
    const payloads = plist.parse(writeExport('mobileconfig', settings)).PayloadContent.slice(0, -1);
    expect(payloads.map((one) => Buffer.from(one.PayloadContent).toString('base64'))).toEqual(
      written,
    );
    expect(payloads.map((one) => one.PayloadType.split('.').at(-1)).join()).toBe(
      'root,root,root,pkcs1,pkcs1',
    );
  });
});
