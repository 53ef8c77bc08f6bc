// The questions that the engine, the guides and the texts ask of a policy.
import type { CompatiblePolicy, Policy } from './policy';
import type { PasswordKind } from './verdict';

export interface LengthLimits {
  min: number;
  max: number;
}

const ASCII_PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
/** Control characters, line and paragraph separators, and lone surrogates. */
const CONTROL_CHARACTER = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}]/u;

/** False when eduroam takes the account password. */
export function hasEduroamPassword({ eduroam }: Pick<Policy, 'eduroam'>): boolean {
  return !('separate' in eduroam);
}

/** With no separate eduroam password, both kinds have the account's limits. */
export function lengthLimits(
  { account, eduroam }: Pick<Policy, 'account' | 'eduroam'>,
  kind: PasswordKind,
): LengthLimits {
  const rule = kind === 'account' || 'separate' in eduroam ? account : eduroam;
  return 'length' in rule
    ? { min: rule.length, max: rule.length }
    : { min: rule.minLength, max: rule.maxLength };
}

/** Whether one password could have a length that both kinds allow. */
export function lengthsOverlap(policy: Pick<Policy, 'account' | 'eduroam'>): boolean {
  const account = lengthLimits(policy, 'account');
  const eduroam = lengthLimits(policy, 'eduroam');
  return eduroam.min <= account.max && account.min <= eduroam.max;
}

export function hasHistory({ history }: Pick<Policy, 'history'>): boolean {
  return history.depth > 0;
}

export function hasExpiry({ administrators }: Pick<Policy, 'administrators'>): boolean {
  return administrators.maxAgeMonths !== null;
}

/** The ASCII punctuation that a password may hold. The space is never among it. */
export function allowedSymbols(policy: Pick<Policy, 'characters' | 'specialCharacters'>): string {
  return policy.characters === 'listed' ? policy.specialCharacters : ASCII_PUNCTUATION;
}

/** Whether capitals, small letters and digits together are not enough. */
export function requiresSymbol({ composition }: Pick<Policy, 'composition'>): boolean {
  return composition.required.includes('special') || composition.minClasses > 3;
}

/** Whether a password may hold this character, which may be a letter with its accents. */
export function allowsCharacter(
  { characters, specialCharacters }: Pick<Policy, 'characters' | 'specialCharacters'>,
  character: string,
): boolean {
  switch (characters) {
    case 'listed':
      return (
        /^[A-Za-z0-9]$/.test(character) ||
        (character.length === 1 && specialCharacters.includes(character))
      );
    case 'ascii':
      return /^[ -~]$/.test(character);
    case 'any':
      return !CONTROL_CHARACTER.test(character);
  }
}

/** Gives each missing field the value that was fixed in the code before the field existed. */
export function completePolicy(policy: CompatiblePolicy): Policy {
  return {
    domains: [],
    characters: 'listed',
    composition: { required: ['uppercase', 'lowercase', 'digit-or-special'], minClasses: 0 },
    helpdesk: {},
    ...policy,
  };
}
