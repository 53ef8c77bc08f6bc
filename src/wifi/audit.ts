import {
  WIFI_FINDING_CODES,
  WIFI_FINDINGS,
  type Audit,
  type NetworkSettings,
  type WifiCaution,
  type WifiFindingCode,
  type WifiVerdict,
} from '../shared/wifi';
import type { ProfileFacts } from '../shared/wifi-profile';
import { auditTrust, type AuditIssues } from './audit-trust';
import { overlap, scopesOf, serverNameOf, strictScopesOf } from './server-names';

/**
 * Can this profile log in to the right server, and to no other? It takes both a CA and a name to
 * stop a false network. With `known` settings, the right server is theirs.
 */
export function audit(profile: ProfileFacts, known: NetworkSettings | null): Audit {
  const { findings, cautions } =
    profile.serverCheck === 'unknown'
      ? { findings: ['unknown-method' as const], cautions: [] }
      : auditServerCheck(profile, known);
  const login: WifiFindingCode[] = profile.sendsWindowsLogin ? ['sends-windows-login'] : [];
  const codes = [...findings, ...login, ...profile.systemFindings];
  return toAudit(verdictOf(codes, cautions), codes, cautions);
}

/** For a file with several ways to log in. A device may choose any, so the worst one decides. */
export function combineAudits(audits: Audit[]): Audit {
  const verdicts = audits.map(({ verdict }) => verdict);
  return toAudit(
    (['unsafe', 'cannot-judge'] as const).find((one) => verdicts.includes(one)) ?? 'safe',
    audits.flatMap(({ findings }) => findings.map(({ code }) => code)),
    audits.flatMap(({ cautions }) => cautions),
  );
}

function toAudit(verdict: WifiVerdict, codes: WifiFindingCode[], cautions: WifiCaution[]): Audit {
  return {
    ok: verdict === 'safe',
    verdict,
    findings: WIFI_FINDING_CODES.filter((code) => codes.includes(code)).map((code) => ({ code })),
    cautions: [...new Set(cautions)],
  };
}

function auditServerCheck(profile: ProfileFacts, known: NetworkSettings | null): AuditIssues {
  const { findings, cautions } = auditTrust(profile, known?.certificates ?? null);
  if (profile.serverCheck === 'off') findings.push('validation-off');
  else if (profile.userMayAccept) cautions.unshift('user-may-accept');
  if (scopesOf(profile.serverNames) === null) findings.push('no-server-name');
  if (known && namesOtherServer(profile, known)) findings.push('other-server');
  return { findings, cautions };
}

function namesOtherServer(profile: ProfileFacts, known: NetworkSettings): boolean {
  const ours = strictScopesOf(known.serverNames.map(serverNameOf));
  return strictScopesOf(profile.serverNames).some(
    (scope) => !ours.some((one) => overlap(scope, one)),
  );
}

function verdictOf(codes: WifiFindingCode[], cautions: WifiCaution[]): WifiVerdict {
  // A pinned server certificate needs no server name, so a missing name may then be harmless.
  const mayBePinned = cautions.includes('thumbprint-only');
  const isUncertain = (code: WifiFindingCode): boolean =>
    WIFI_FINDINGS[code] === 'uncertain' || (code === 'no-server-name' && mayBePinned);
  if (codes.length === 0) return 'safe';
  return codes.every(isUncertain) ? 'cannot-judge' : 'unsafe';
}
