import { describe, expect, it } from 'vitest';
import { makeCertificate, type TestCertificate } from '../../../scripts/test-systems/certificates';
import type { WifiProfile } from '../../../src/shared/wifi-profile';
import { audit } from '../../../src/wifi';
import { thumbprintOf } from '../../../src/wifi/certificates';
import {
  ders,
  LOWER,
  NAMESAKE,
  OLD_ROOT,
  RENEWED,
  ROOT,
  SECOND_ROOT,
  SERVER,
  UNDER_OLD_ROOT,
  UPPER,
} from './pki';
import { SETTINGS, trusting, wifiProfile } from './samples';

type Cas = TestCertificate[];

/** The verdict, the findings, and then the cautions in parentheses. */
function judge(changes: Partial<WifiProfile>, known: Cas | null) {
  const settings = known && { ...SETTINGS, certificates: ders(...known) };
  const { ok, verdict, findings, cautions } = audit(wifiProfile(changes), settings);
  expect(ok).toBe(verdict === 'safe');
  return [verdict, ...findings.map(({ code }) => code), ...cautions.map((one) => `(${one})`)].join(
    ' ',
  );
}

const expiringIn = (days: number) => makeCertificate('Expiring', { days: [-300, days] });

describe('a profile with CAs in a file', () => {
  it.each<[string, Cas, Cas | null, string]>([
    ['an expired root', [OLD_ROOT, UNDER_OLD_ROOT], null, 'unsafe ca-expired'],
    ['no root', [UPPER], null, 'unsafe no-root'],
    ['59 days left', [expiringIn(59)], null, 'safe (ca-expires-soon)'],
    ['61 days left', [expiringIn(61)], null, 'safe'],
    ['a successor to an expiring root', [expiringIn(5), ROOT], null, 'safe'],
    ['two intermediates under the policy’s root', [LOWER, ROOT, UPPER], [ROOT], 'safe'],
    ['the root alone', [ROOT], [ROOT, UPPER, LOWER], 'safe'],
    ['the root of the policy’s intermediate', [ROOT], [UPPER], 'safe'],
    ['the policy’s root, renewed', [RENEWED], [ROOT], 'safe'],
    ['an expired root beside the policy’s', [OLD_ROOT, ROOT], [ROOT], 'safe'],
    ['one of the policy’s two roots', [ROOT], [ROOT, SECOND_ROOT], 'safe (root-missing)'],
    ['a root with only the name of the policy’s', [NAMESAKE], [ROOT], 'unsafe other-server'],
    ['a second root', [ROOT, SECOND_ROOT], [ROOT], 'unsafe other-server'],
    [
      'a foreign root that has cross-signed the policy’s',
      [SECOND_ROOT, makeCertificate('Root', { keys: ROOT.keys, issuer: SECOND_ROOT })],
      [ROOT],
      'unsafe other-server',
    ],
  ])('with %s', (_, cas, known, expected) => {
    expect(judge({ trust: trusting(cas) }, known)).toBe(expected);
  });

  it.each<[Cas, string]>([
    [[ROOT, UPPER], 'safe'],
    [[UPPER, ROOT], 'unsafe root-not-first'],
    [[OLD_ROOT, ROOT], 'unsafe root-not-first'],
    [[ROOT, SECOND_ROOT], 'cannot-judge first-root-only'],
  ])('of which only the first counts (%#)', (cas, expected) => {
    expect(judge({ trust: trusting(cas, true) }, null)).toBe(expected);
  });

  it('with two roots is safe once a login has proven their order', () => {
    const trust = { ...trusting([ROOT, SECOND_ROOT], true), isProven: true };
    expect(judge({ trust }, [SECOND_ROOT, ROOT])).toBe('safe');
  });
});

it.each([
  ['system-store', null, 'safe (system-store)'],
  ['system-store', [ROOT], 'unsafe other-server'],
  ['hidden', null, 'cannot-judge ca-unknown'],
  ['broken', null, 'unsafe ca-unreadable'],
] as const)('trust that is %s (%#)', (kind, known, expected) => {
  expect(judge({ trust: { kind } }, known && [...known])).toBe(expected);
});

it('an uncertain finding does not soften a fault', () => {
  expect(judge({ trust: { kind: 'hidden' }, serverNames: [] }, null)).toBe(
    'unsafe no-server-name ca-unknown',
  );
});

describe('a Windows profile', () => {
  const naming = (cas: Cas, installed: Cas | null, changes = {}): Partial<WifiProfile> => ({
    trust: {
      kind: 'thumbprints',
      thumbprints: cas.map(({ thumbprint }) => thumbprint),
      installed: installed && ders(...installed),
    },
    ...changes,
  });
  const byHand = { userMayAccept: true };
  const nameless = { ...byHand, serverNames: [] };
  const PIN = '(user-may-accept) (thumbprint-only)';

  it.each<[string, Partial<WifiProfile>, Cas | null, string]>([
    ['an installed root', naming([ROOT], [ROOT]), [ROOT], 'safe'],
    ['a root and its intermediate', naming([UPPER, ROOT], [UPPER, ROOT]), [ROOT], 'safe'],
    ['an expired root', naming([OLD_ROOT], [OLD_ROOT]), null, 'unsafe ca-expired'],
    [
      'an export that names the policy’s expired root',
      naming([OLD_ROOT], null),
      [OLD_ROOT, ROOT],
      'unsafe ca-expired',
    ],
    ['a root that Windows lacks', naming([ROOT], []), [ROOT], 'cannot-judge ca-unknown'],
    ['a thumbprint that Windows lacks', naming([ROOT], []), null, 'cannot-judge ca-unknown'],
    [
      'a pin from a join by hand',
      naming([SERVER], [], byHand),
      [ROOT],
      `cannot-judge ca-unknown ${PIN}`,
    ],
    ['the export of one', naming([SERVER], null, byHand), [ROOT], `cannot-judge ca-unknown ${PIN}`],
    [
      'a pin and no name',
      naming([SERVER], [], nameless),
      [ROOT],
      `cannot-judge no-server-name ca-unknown ${PIN}`,
    ],
    [
      'a root and no name',
      naming([ROOT], [ROOT], nameless),
      null,
      'unsafe no-server-name (user-may-accept)',
    ],
    [
      'a foreign root from a join by hand',
      naming([SECOND_ROOT], [SECOND_ROOT], byHand),
      [ROOT],
      'unsafe other-server (user-may-accept)',
    ],
    ['a foreign thumbprint and no prompt', naming([SERVER], null), [ROOT], 'unsafe other-server'],
  ])('with %s', (_, changes, known, expected) => {
    expect(judge(changes, known)).toBe(expected);
  });

  it('may name its root by SHA-256', () => {
    const thumbprints = [thumbprintOf(ROOT.base64, 'sha256')];
    expect(judge({ trust: { kind: 'thumbprints', thumbprints, installed: null } }, [ROOT])).toBe(
      'safe',
    );
  });
});
