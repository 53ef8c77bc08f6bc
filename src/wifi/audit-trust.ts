// The part of the audit that is about CAs. `known` is the CAs in IT's settings, or null.
import type { X509Certificate } from 'node:crypto';
import { EXPIRY_NOTICE_DAYS, type WifiCaution, type WifiFindingCode } from '../shared/wifi';
import type { ProfileFacts, Trust } from '../shared/wifi-profile';
import { fromBase64, hasThumbprint, toBase64 } from './certificates';
import { buildChains, descendantsOf, expiresAt, isSameAuthority, type Chains } from './chains';

export interface AuditIssues {
  findings: WifiFindingCode[];
  cautions: WifiCaution[];
}

type CertificateTrust = Extract<Trust, { kind: 'certificates' }>;

const DAY_MS = 86_400_000;
const FLAWS = { 'no-ca': 'no-ca', expired: 'ca-expired', 'no-root': 'no-root' } as const;

const found = (...findings: WifiFindingCode[]): AuditIssues => ({ findings, cautions: [] });

export function auditTrust(profile: ProfileFacts, known: string[] | null): AuditIssues {
  const { trust } = profile;
  switch (trust.kind) {
    case 'none':
      return found('no-ca');
    case 'broken':
      return found('ca-unreadable');
    case 'hidden':
      return found('ca-unknown');
    case 'system-store':
      return known ? found('other-server') : { findings: [], cautions: ['system-store'] };
    case 'certificates':
      return auditCertificates(trust, known);
    case 'thumbprints':
      return auditThumbprints(trust, profile, known);
  }
}

function auditCertificates(trust: CertificateTrust, known: string[] | null): AuditIssues {
  const { certificates: ders, readsFirstOnly, isProven } = trust;
  const chains = buildChains(ders);
  const roots = chains.current.map(({ root }) => root);
  const { findings, cautions } = chains.flaw ? found(FLAWS[chains.flaw]) : found();
  if (known && trustsOtherCa(chains, ders, known)) findings.push('other-server');
  if (!roots[0]) return { findings, cautions };

  if (readsFirstOnly && toBase64(roots[0]) !== ders[0]) findings.push('root-not-first');
  else if (readsFirstOnly && roots.length > 1 && !isProven) findings.push('first-root-only');
  const noticeUntil = Date.now() + EXPIRY_NOTICE_DAYS * DAY_MS;
  if (roots.every((root) => expiresAt(root) < noticeUntil)) cautions.push('ca-expires-soon');
  const isOurs = known !== null && !findings.includes('other-server');
  if (isOurs && lacksRoot(roots, known)) cautions.push('root-missing');
  return { findings, cautions };
}

/**
 * A CA is ours if IT names it, if it descends from one that IT names, or if it is the root of one.
 */
function trustsOtherCa(chains: Chains, ders: string[], known: string[]): boolean {
  const named = known.map(fromBase64);
  const all = [...named, ...ders.map(fromBase64)];
  const ours = [...named, ...descendantsOf(named, all)];
  const { orphans } = buildChains(known);
  const isOurs = (anchor: X509Certificate): boolean =>
    ours.some((one) => isSameAuthority(one, anchor)) ||
    descendantsOf([anchor], all).some((one) => orphans.includes(one));
  const roots = [...chains.current, ...chains.future].map(({ root }) => root);
  return ![...roots, ...chains.orphans].every(isOurs);
}

const lacksRoot = (roots: X509Certificate[], known: string[]): boolean =>
  buildChains(known).current.some(({ root }) => !roots.some((one) => isSameAuthority(one, root)));

/**
 * A thumbprint alone does not tell a CA's certificate from a server's. Windows 11 adds the server's
 * own when a user accepts its prompt, so in a profile that prompts, one that is not found may be
 * that.
 */
function auditThumbprints(
  { thumbprints, installed }: Extract<Trust, { kind: 'thumbprints' }>,
  { userMayAccept, serverCheck, serverNames }: ProfileFacts,
  known: string[] | null,
): AuditIssues {
  const candidates = [...(installed ?? []), ...(known ?? [])];
  const matches = thumbprints.map((hash) => candidates.find((one) => hasThumbprint(one, hash)));
  const certificates = matches.filter((one) => one !== undefined);
  const hasUnseen = matches.includes(undefined);

  const seen: CertificateTrust = { kind: 'certificates', certificates, readsFirstOnly: false };
  const issues = certificates.length > 0 ? auditCertificates(seen, known) : found();
  // The root may be among those that were not found.
  const findings = issues.findings.filter((code) => !hasUnseen || code === 'other-server');
  const { cautions } = issues;
  if (hasUnseen && userMayAccept && serverCheck === 'on') {
    const couldLookUp = known !== null || installed !== null;
    const hasRoot = buildChains(certificates).flaw === null;
    if (couldLookUp) findings.push('ca-unknown');
    // A profile with a known root and no server name is unsafe, whatever the other thumbprint is.
    if (serverNames.length === 0 ? !hasRoot : couldLookUp) cautions.push('thumbprint-only');
  } else if (hasUnseen && known) {
    findings.push('other-server');
  } else if (installed && findings.length === 0 && buildChains(installed).flaw) {
    // Windows fetches a public root when it first needs it, so a login may still pass.
    findings.push('ca-unknown');
  }
  return { findings, cautions };
}
