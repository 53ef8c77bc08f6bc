import type { Range } from '../../shared/generator';
import type { Policy } from '../../shared/policy';
import { allowedSymbols, lengthLimits, requiresSymbol } from '../../shared/policy-rules';
import { pick, rangeAround, type Recipe } from './draw';

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LOWER = UPPER.toLowerCase();
const DIGITS = '0123456789';
/** JU's helpdesk lists other symbols than its policy does, so the generators keep to those in both. */
const HELPDESK_SYMBOLS = '!@#$%()*-[\\]^_`{}~\'",.&+/';
/** Look-alikes, dead keys, quotes and backslash. */
const AWKWARD = 'Il1O0^`~\'"\\';
/** On a Swedish keyboard these take AltGr on Windows and Linux, and most take Option on a Mac. */
const NEEDS_ALT_GR = '@$[]{}\\|~';

const PREFERRED_LENGTH = 16;
/** About 70 bits, and still short enough to type on a phone. */
const PREFERRED_EDUROAM_LENGTH = 12;
const LONGEST_OFFERED = 64;

export const PLAIN_DIGITS = usable(DIGITS, false);

export function lengthRange(policy: Policy): Range {
  const { minLength, maxLength } = policy.account;
  const shortestPossible = requiredGroups(policy, false).length;
  const min = Math.min(Math.max(minLength, shortestPossible), maxLength);
  const max = Math.min(maxLength, Math.max(LONGEST_OFFERED, 2 * min));
  return rangeAround(PREFERRED_LENGTH, min, max);
}

export function eduroamLength(policy: Policy): number {
  const { min, max } = lengthLimits(policy, 'eduroam');
  return rangeAround(PREFERRED_EDUROAM_LENGTH, min, max).initial;
}

/**
 * The easiest symbols that the policy allows, or with `awkward` also the harder ones. A symbol that
 * the generators otherwise avoid is used only if one is required and the policy allows no other.
 */
export function symbolsFor(policy: Policy, awkward: boolean): string {
  const preferred = awkward
    ? helpdeskSymbols(policy, true)
    : easySymbols(policy) || helpdeskSymbols(policy, false);
  return preferred || (requiresSymbol(policy) ? allowedSymbols(policy) : '');
}

/** Those that are neither awkward nor need AltGr. */
export function easySymbols(policy: Policy): string {
  return without(NEEDS_ALT_GR, helpdeskSymbols(policy, false));
}

function helpdeskSymbols(policy: Policy, awkward: boolean): string {
  return usable(HELPDESK_SYMBOLS, awkward)
    .split('')
    .filter((symbol) => allowedSymbols(policy).includes(symbol))
    .join('');
}

/** A capital, a small letter and a digit are always there, whatever the policy requires. */
function requiredGroups(policy: Policy, awkward: boolean): string[] {
  const groups = [UPPER, LOWER, DIGITS].map((group) => usable(group, awkward));
  return requiresSymbol(policy) ? [...groups, symbolsFor(policy, awkward)] : groups;
}

/** Random characters, with one of each required group. A required symbol overrides `symbols`. */
export function characterRecipe(
  policy: Policy,
  { length, symbols, awkward }: { length: number; symbols: boolean; awkward: boolean },
): Recipe {
  const required = requiredGroups(policy, awkward);
  const optional = symbols && !requiresSymbol(policy) ? symbolsFor(policy, awkward) : '';
  const alphabet = required.join('') + optional;
  return {
    draw(random) {
      const characters = Array.from({ length }, () => pick(alphabet, random));
      const isComplete = required.every((group) => characters.some((one) => group.includes(one)));
      return isComplete ? characters.join('') : undefined;
    },
    entropy:
      length * Math.log2(alphabet.length) +
      Math.log2(chanceOfEveryGroup(required, alphabet.length, length)),
  };
}

/** The chance that a random string holds a character of every group, by inclusion-exclusion. */
function chanceOfEveryGroup(groups: readonly string[], size: number, length: number): number {
  const sum = ([group, ...rest]: readonly string[], left: number): number =>
    group === undefined
      ? (left / size) ** length
      : sum(rest, left) - sum(rest, left - group.length);
  return sum(groups, size);
}

function usable(characters: string, awkward: boolean): string {
  return awkward ? characters : without(AWKWARD, characters);
}

function without(unwanted: string, characters: string): string {
  return characters
    .split('')
    .filter((character) => !unwanted.includes(character))
    .join('');
}
