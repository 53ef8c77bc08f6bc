// How profiles are read and written. test/eduroam shows with real logins that this is right.
import { Variant } from '@jellybrick/dbus-next';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { audit } from '../../../src/wifi';
import { limitsOfVersion } from '../../../src/wifi/linux/daemon';
import { factsOf } from '../../../src/wifi/linux/facts';
import {
  emptyProfile,
  withCaFile,
  withSettings,
  type Profile,
} from '../../../src/wifi/linux/profile';
import { makeCertificate } from '../../../scripts/test-systems/certificates';
import { scratchFolder } from '../toolchain/scratch';
import { CA } from './certificates';
import { OLD_ROOT, ROOT, SECOND_ROOT, UPPER } from './pki';
import { SETTINGS } from './samples';

const folder = scratchFolder();
const file = (content: string | Uint8Array) => Buffer.from(`file://${folder.write(content)}\0`);
const made = (settings = SETTINGS) =>
  withCaFile(withSettings(emptyProfile('anna'), settings), folder.write(CA.pem));

function changed(values: Record<string, unknown>): Profile {
  const profile = made();
  const variants = Object.entries(values).map(([key, value]) => [key, new Variant('v', value)]);
  return { ...profile, '802-1x': { ...profile['802-1x'], ...Object.fromEntries(variants) } };
}

async function judge(profile: Profile, version = '1.42.4', known: typeof SETTINGS | null = null) {
  const facts = await factsOf(profile, { ...limitsOfVersion(version), usesIwd: false });
  const { verdict, findings } = audit(facts, known);
  return [verdict, ...findings.map(({ code }) => code)].join(' ');
}

it.each([
  ['1.42.4', false, false],
  ['1.52.1', false, false],
  ['1.52.2', true, false],
  ['1.54.2-1.fc43', false, false],
  ['1.54.3-2.fc43', true, false],
  ['1.56.0', true, false],
  ['1.58.0', true, false],
  ['1.58.1', true, true],
  ['1.60.0', true, true],
])('knows the limits of %s', (version, readsFirstCaOnly, refusesCaPath) => {
  expect(limitsOfVersion(version)).toEqual({ readsFirstCaOnly, refusesCaPath });
});

it.each([
  [{ eap: ['pwd'], 'ca-cert': undefined }, 'cannot-judge unknown-method'],
  [{ eap: ['peap', 'fast'] }, 'cannot-judge unknown-method'],
  [{ eap: ['peap', 'md5'] }, 'unsafe validation-off'],
  [{ 'ca-cert': Buffer.from('pkcs11:token=a\0') }, 'cannot-judge ca-unknown'],
  [{ 'ca-cert': CA.raw }, 'safe'],
  [{ 'ca-cert': file(CA.raw) }, 'safe'],
  [{ 'ca-cert': file(`# Root\n${CA.pem}`) }, 'safe'],
  [{ 'ca-cert': file('') }, 'unsafe ca-unreadable'],
  [{ 'system-ca-certs': true, 'ca-cert': file('') }, 'unsafe ca-unreadable'],
  [{ 'system-ca-certs': true, 'ca-cert': file(OLD_ROOT.pem) }, 'cannot-judge ca-unknown'],
  [{ 'domain-suffix-match': 'example.net' }, 'unsafe name-unusable'],
])('judges a profile with %j', async (values, expected) => {
  expect(await judge(changed(values))).toBe(expected);
});

describe('CAs', () => {
  const hashed = join(folder.path, 'hashed');
  mkdirSync(hashed);
  writeFileSync(join(hashed, '0a1b2c3d.0'), SECOND_ROOT.pem);
  const bundle = Array.from({ length: 60 }, (_, at) => makeCertificate(`CA ${at}`).pem).join('');

  it.each([
    ['the system’s store', { 'system-ca-certs': true }],
    ['a bundle', { 'ca-cert': file(CA.pem + bundle) }],
    ['a folder beside the file', { 'ca-path': hashed }],
  ])('in %s let in another server than the policy’s', async (_, values) => {
    expect(await judge(changed(values), '1.42.4', SETTINGS)).toBe('unsafe other-server');
  });

  it('in a folder count only under their hashed names', async () => {
    folder.write(CA.pem);
    expect(await judge(changed({ 'ca-cert': undefined, 'ca-path': folder.path }))).toBe(
      'unsafe ca-unreadable',
    );
  });

  it('are limited on a new NetworkManager only in a private profile', async () => {
    const own = changed({ 'ca-cert': file(UPPER.pem + ROOT.pem) });
    expect(await judge(own, '1.58.1')).toBe('unsafe root-not-first');
    expect(await judge({ ...own, connection: {} }, '1.58.1')).toBe('safe');
  });
});

it.each([
  [
    ['a.example.org', 'b.example.org'],
    'a.example.org;b.example.org',
    'a.example.org;b.example.org',
  ],
  [['example.org', '*.example.org'], undefined, 'example.org'],
])(
  'writes %j so that an editor that keeps only the suffix keeps a check',
  async (serverNames, whole, suffix) => {
    const settings = { ...SETTINGS, serverNames };
    const eap = made(settings)['802-1x']!;
    expect([eap['domain-match']?.value, eap['domain-suffix-match'].value]).toEqual([whole, suffix]);
    expect(await judge(made(settings), '1.58.1', settings)).toBe('safe');
  },
);
