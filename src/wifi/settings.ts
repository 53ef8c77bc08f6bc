import { DOMAIN_NAME, isWithin } from '../shared/domain-names';
import type { Policy } from '../shared/policy';
import type { NetworkSettings, NetworkSummary } from '../shared/wifi';
import { fromBase64, hasExpired, parseCertificates, toBase64 } from './certificates';
import { plainText } from './plain-text';

export function settingsOfPolicy({ wifi, organisation }: Policy): NetworkSettings | null {
  const { realm, method, serverNames, certificates, outerIdentity = null } = wifi;
  if (!realm || !method || !serverNames || !certificates) return null;
  return {
    provider: organisation,
    realm,
    method,
    serverNames,
    certificates: certificates.flatMap((text) => parseCertificates(text) ?? []).map(toBase64),
    outerIdentity,
  };
}

/** Unless IT names the realm, it is taken to be the domain that the portal lies in. */
export function ownRealm({ wifi, addresses }: Policy): string {
  const labels = new URL(addresses.change).hostname.split('.');
  return wifi.realm ?? labels.slice(labels.length > 2 ? 1 : 0).join('.');
}

/** Why no profile may be made from these settings, if there is a reason. */
export function flawOf({
  certificates,
  serverNames,
}: NetworkSettings): 'no-ca' | 'expired' | 'no-server-name' | null {
  if (certificates.length === 0) return 'no-ca';
  if (certificates.map(fromBase64).every(hasExpired)) return 'expired';
  const hasNames = serverNames.length > 0 && serverNames.every((name) => DOMAIN_NAME.test(name));
  return hasNames ? null : 'no-server-name';
}

export function summarise(
  { certificates, ...settings }: NetworkSettings,
  policy: Policy,
): NetworkSummary {
  const { realm, outerIdentity } = settings;
  // eduroam routes by the outer identity, so its realm decides who gets the login.
  const realms = [realm, outerIdentity?.split('@').at(-1) ?? realm];
  return {
    ...settings,
    authorities: certificates.map(fromBase64).map((certificate) => ({
      name: plainText(nameIn(certificate.toLegacyObject().subject)),
      sha256: certificate.fingerprint256,
    })),
    isOwnRealm: realms.every((one) => one !== null && isWithin(one, ownRealm(policy))),
  };
}

/** A certificate may have no subject, and a field that is repeated comes as a list. */
function nameIn(subject?: { CN?: string | string[]; O?: string | string[] }): string {
  return [subject?.CN ?? subject?.O ?? '?'].flat().join(', ');
}
