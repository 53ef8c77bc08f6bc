import { getDomain } from 'tldts';
import { isWithin } from '../shared/domain-names';
import type { EduroamRule, Policy } from '../shared/policy';
import { BUILT_IN_POLICY } from './built-in';
import type { PolicyFile } from './schema';

/** The built-in policy, with each field that the file sets in place of the built-in value. */
export function overlay({ $schema: _editorHint, ...file }: PolicyFile): Policy {
  const { source, ...base } = BUILT_IN_POLICY;
  const account = { ...base.account, ...file.account };
  const addresses = { ...base.addresses, ...file.addresses };
  return {
    ...base,
    // The built-in `source` describes the built-in policy, so it is dropped if the file sets
    // another name.
    ...((file.name ?? base.name) === base.name && { source }),
    ...file,
    domains: file.domains ?? impliedDomains(addresses, file.organisation ?? base.organisation),
    account,
    eduroam: eduroamRule(file.eduroam ?? {}, account.maxLength),
    composition: { ...base.composition, ...file.composition },
    passphrase: { ...base.passphrase, ...file.passphrase },
    history: { ...base.history, ...file.history },
    lockout: { ...base.lockout, ...file.lockout },
    administrators: { ...base.administrators, ...file.administrators },
    addresses,
    helpdesk: { ...base.helpdesk, ...file.helpdesk },
    leakCheck: { ...base.leakCheck, ...file.leakCheck },
    wifi: { ...base.wifi, ...file.wifi },
  };
}

function eduroamRule(
  { separate, length, minLength, maxLength }: NonNullable<PolicyFile['eduroam']>,
  accountMaxLength: number,
): EduroamRule {
  if (separate === false) return { separate };
  if (length !== undefined) return { length };
  if (minLength === undefined) return BUILT_IN_POLICY.eduroam;
  return { minLength, maxLength: maxLength ?? Math.max(minLength, accountMaxLength) };
}

/**
 * The domains of a file that lists none. JU's stay while the policy is plainly still JU's, since
 * an address at a shared host, such as ju.service-now.com, does not make that host JU's.
 */
function impliedDomains(addresses: Policy['addresses'], organisation: string): string[] {
  const { domains } = BUILT_IN_POLICY;
  const isBuiltIn = (address: string): boolean =>
    domains.some((domain) => isWithin(new URL(address).hostname, domain));
  const keepsName = organisation === BUILT_IN_POLICY.organisation;
  if (isBuiltIn(addresses.change) || (keepsName && Object.values(addresses).some(isBuiltIn))) {
    return domains;
  }
  const portalDomain = getDomain(new URL(addresses.change).hostname, { allowPrivateDomains: true });
  return portalDomain === null ? [] : [portalDomain];
}
