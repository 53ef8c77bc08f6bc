import { DOMAIN_NAME, isWithin } from '../shared/domain-names';
import {
  WIFI_FINDING_CODES,
  type Audit,
  type NetworkSettings,
  type ProfileFacts,
  type ServerName,
  type WifiCaution,
  type WifiFindingCode,
} from '../shared/wifi';
import { fromBase64, thumbprintOf } from './certificates';

/** Anyone can have a name under `ac.uk` and its like. */
const SHARED_DOMAIN = /^(ac|co|com|edu|gov|net|org)\.[a-z]{2}$/i;

/**
 * Would this profile hand the password to a false network? It takes both a CA and a name to stop
 * that. With `known` settings, it must also trust no other server than theirs.
 */
export function audit(profile: ProfileFacts, known: NetworkSettings | null): Audit {
  const { trust, serverNames, userMayAccept } = profile;
  // The names are alternatives, so one loose name undoes the others.
  const hasName = serverNames.length > 0 && serverNames.every((name) => domainOf(name) !== null);
  const found: Record<WifiFindingCode, boolean> = {
    'validation-off': !profile.validatesServer,
    'no-ca': trust.kind === 'none',
    'ca-unreadable': trust.kind === 'broken',
    'no-server-name': !hasName,
    'other-server': known !== null && trustsOther(profile, known),
    'sends-windows-login': profile.sendsWindowsLogin,
  };
  const findings = WIFI_FINDING_CODES.filter((code) => found[code]).map((code) => ({ code }));
  const cautions: WifiCaution[] = [];
  if (userMayAccept && profile.validatesServer) {
    cautions.push('user-may-accept');
    if (trust.kind === 'listed' && serverNames.length === 0) cautions.push('thumbprint-only');
  }
  return { ok: findings.length === 0, findings, cautions };
}

/** The one owner's name or domain that a server must have, or null if a stranger could match. */
function domainOf({ match, name }: ServerName): string | null {
  if (match === 'exact') return name;
  // A stranger can put any text at the start of a name of their own.
  if (match === 'substring') return null;
  const domain = match === 'suffix' ? name.replace(/^\./, '') : fixedEndOf(name);
  return DOMAIN_NAME.test(domain) && !SHARED_DOMAIN.test(domain) ? domain : null;
}

/** The whole labels after a pattern's last wildcard. */
function fixedEndOf(pattern: string): string {
  if (pattern.includes('|')) return '';
  const end = pattern.slice(pattern.lastIndexOf('*') + 1).replace(/\$$/, '');
  return /\.(.*)/.exec(end.replaceAll('\\.', '.'))?.[1] ?? '';
}

function trustsOther({ trust, serverNames }: ProfileFacts, known: NetworkSettings): boolean {
  const authorities = known.certificates.map((der) => thumbprintOf(fromBase64(der)));
  const isOtherName = (name: ServerName): boolean => {
    const domain = domainOf(name)?.toLowerCase();
    if (domain === undefined) return false;
    return !known.serverNames.some((ours) =>
      name.match === 'exact' ? ours.toLowerCase() === domain : isWithin(ours, domain),
    );
  };
  return (
    serverNames.some(isOtherName) ||
    (trust.kind === 'listed' && trust.thumbprints.some((one) => !authorities.includes(one)))
  );
}
