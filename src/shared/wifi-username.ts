import { DOMAIN_NAME, isWithin } from './domain-names';
import { fail, succeed, type Result } from './result';

/**
 * What the settings ask of a username: their realm and no other, their realm or one under it, or
 * nothing. In an .eap-config these are a suffix with a hint, a suffix alone, and neither.
 */
export const REALM_RULES = ['exact', 'subdomains', 'optional'] as const;
export type RealmRule = (typeof REALM_RULES)[number];

export interface UsernameRule {
  /** The username in the profile today. */
  current: string | null;
  /** Added to a username that has no @. */
  addedRealm: string | null;
  /** A realm outside these is warned of. */
  expectedRealms: string[];
  allowsSubdomains: boolean;
  /** No outer identity carries a realm, so eduroam finds the home server by the username alone. */
  needsRealm: boolean;
}

export type UsernameFault =
  'empty' | 'space' | 'invisible' | 'several-at' | 'bad-name' | 'bad-realm';

/** The login may still be tried. Without a realm it can work on the home campus only. */
export type UsernameWarning = 'foreign-realm' | 'no-realm';

export interface CheckedUsername {
  /** The whole username, as it will be stored. */
  identity: string;
  warning: UsernameWarning | null;
}

/** RADIUS cannot carry a longer username. */
const MAX_BYTES = 253;

/** Stops a username that cannot work, since a failed login may count towards the lockout. */
export function checkUsername(
  typed: string,
  rule: UsernameRule,
): Result<CheckedUsername, UsernameFault> {
  const text = typed.trim();
  if (text === '') return fail('empty');
  if (/\s/.test(text)) return fail('space');
  if (/[\p{C}\p{Default_Ignorable_Code_Point}]/u.test(text)) return fail('invisible');

  // A profile that logs in without a realm today is left that way, as is `DOMAIN\name`.
  const isWhole = /[@\\]/.test(text) || text === rule.current || rule.addedRealm === null;
  const identity = isWhole ? text : `${text}@${rule.addedRealm}`;
  const [name = '', realm, ...rest] = identity.split('@');
  if (rest.length > 0) return fail('several-at');
  const isTooLong = new TextEncoder().encode(identity).length > MAX_BYTES;
  if (isTooLong || !/^[^.,;:<>()"]+(\.[^.,;:<>()"]+)*$/.test(name)) return fail('bad-name');
  if (realm === undefined)
    return succeed({ identity, warning: rule.needsRealm ? 'no-realm' : null });
  if (!DOMAIN_NAME.test(realm)) return fail('bad-realm');

  const isExpected = rule.expectedRealms.some((expected) =>
    rule.allowsSubdomains
      ? isWithin(realm, expected)
      : realm.toLowerCase() === expected.toLowerCase(),
  );
  return succeed({ identity, warning: isExpected ? null : 'foreign-realm' });
}
