// Network settings: from the policy or a safe profile, whether they are fit, and their summary.
import { DOMAIN_NAME, isWithin, OUTER_IDENTITY } from '../shared/domain-names';
import type { Policy } from '../shared/policy';
import {
  FILE_LIMITS,
  type AuditedProfile,
  type NetworkSettings,
  type NetworkSummary,
} from '../shared/wifi';
import type { Trust } from '../shared/wifi-profile';
import { nameOf, parseCertificates, toBase64 } from './certificates';
import { buildChains, certificatesOf, usableChains, type Chains } from './chains';
import { namesForSettings, ownerOf, scopesOf, serverNameOf, withoutWildcard } from './server-names';

export const realmOf = (identity: string | null): string | null =>
  /@([^@]+)$/.exec(identity ?? '')?.[1] ?? null;

export const ownRealms = ({ wifi, domains }: Policy): string[] =>
  wifi.realm ? [wifi.realm, ...domains] : domains;

export function settingsOfPolicy({ wifi, organisation }: Policy): NetworkSettings | null {
  const { method, serverNames, certificates } = wifi;
  if (!method || !serverNames || !certificates) return null;
  return {
    provider: organisation,
    realm: wifi.realm ?? null,
    realmRule: wifi.realmRule ?? 'subdomains',
    method,
    serverNames,
    certificates: certificates.flatMap((text) => parseCertificates(text) ?? []),
    outerIdentity: wifi.outerIdentity ?? null,
    otherNetworks: [],
  };
}

/** The reverse of `settingsOfPolicy`. What has its default value is left out. */
export function policySectionOf(settings: NetworkSettings): Omit<Policy['wifi'], 'allowed'> {
  const { realm, realmRule, method, serverNames, outerIdentity } = settings;
  return {
    ...(realm !== null && { realm }),
    ...(realm !== null && realmRule !== 'subdomains' && { realmRule }),
    method,
    serverNames,
    certificates: certificatesOf(usableChains(settings.certificates)).map(toBase64),
    ...(outerIdentity !== null && { outerIdentity }),
  };
}

/** Null unless the profile is safe, logs in with a password, and has CAs that can be copied. */
export function settingsOfProfile(profile: AuditedProfile, policy: Policy): NetworkSettings | null {
  const { method, identity } = profile;
  const scopes = scopesOf(profile.serverNames);
  if (!profile.ok || profile.login !== 'password' || !method || !scopes) return null;

  const serverNames = namesForSettings(scopes);
  const userRealm = realmOf(identity);
  // Windows does not tell the username. IT's realm stands in for it, but only for IT's own servers.
  const policyRealm = areOwn(serverNames, policy) ? policy.wifi.realm : null;
  const realms = [userRealm, realmOf(profile.outerIdentity), policyRealm];
  const realm = realms.find((one) => one && DOMAIN_NAME.test(one)) ?? null;
  const settings: NetworkSettings = {
    provider: realm ?? ownerOf(withoutWildcard(serverNames[0] ?? '')) ?? profile.name,
    realm,
    realmRule:
      realm !== null && [userRealm, policyRealm].includes(realm) ? 'subdomains' : 'optional',
    method,
    serverNames,
    certificates: certificatesOf(usableChains(certificatesIn(profile.trust))).map(toBase64),
    outerIdentity: sharedOuterIdentity(profile, realm),
    otherNetworks: [],
  };
  return flawOf(settings) || settings.certificates.length > FILE_LIMITS.certificates
    ? null
    : settings;
}

export function certificatesIn(trust: Trust): string[] {
  if (trust.kind === 'certificates') return trust.certificates;
  return trust.kind === 'thumbprints' ? (trust.installed ?? []) : [];
}

/** Left out if it is the user's own name, or has no realm by which eduroam could route it. */
function sharedOuterIdentity(
  { outerIdentity, identity }: AuditedProfile,
  realm: string | null,
): string | null {
  const nameIn = (text: string): string => text.replace(/@.*/, '').toLowerCase();
  if (outerIdentity === null || (identity && nameIn(identity) === nameIn(outerIdentity)))
    return null;
  const whole = outerIdentity.includes('@') ? outerIdentity : `${outerIdentity}@${realm ?? ''}`;
  return OUTER_IDENTITY.test(whole) ? whole : null;
}

/** Why no profile may be made from these settings, if there is a reason. */
export function flawOf(settings: NetworkSettings): Chains['flaw'] | 'no-server-name' {
  const hasNames = scopesOf(settings.serverNames.map(serverNameOf)) !== null;
  return buildChains(settings.certificates).flaw ?? (hasNames ? null : 'no-server-name');
}

export function summarise(
  { certificates, ...settings }: NetworkSettings,
  policy: Policy,
): NetworkSummary {
  // eduroam routes by the outer identity, so its realm decides who gets the login.
  const realms = [settings.realm, realmOf(settings.outerIdentity)].filter((one) => one !== null);
  return {
    ...settings,
    authorities: usableChains(certificates).map(({ root }) => ({
      name: nameOf(root),
      sha256: root.fingerprint256,
    })),
    isOwnRealm: areOwn(realms.length > 0 ? realms : settings.serverNames, policy),
  };
}

const areOwn = (names: string[], policy: Policy): boolean =>
  names.length > 0 && names.every((name) => ownRealms(policy).some((own) => isWithin(name, own)));
