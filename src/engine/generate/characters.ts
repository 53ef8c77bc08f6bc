import type { Range } from '../../shared/generator';
import type { Policy } from '../../shared/policy';
import { pick, rangeAround, type Recipe } from './draw';

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LOWER = UPPER.toLowerCase();
const DIGITS = '0123456789';
/** JU's helpdesk lists these. Its list differs from the policy's, so we stay inside both. */
const HELPDESK_SYMBOLS = '!@#$%()*-[\\]^_`{}~\'",.&+/';
/** Look-alikes, dead keys, quotes and backslash. */
const AWKWARD = 'Il1O0^`~\'"\\';
/** On a Swedish keyboard these take AltGr on Windows and Linux, and most take Option on a Mac. */
const NEEDS_ALT_GR = '@$[]{}\\|~';

const PREFERRED_LENGTH = 16;
const LONGEST_OFFERED = 64;
/** Room for a capital, a small letter and a digit. */
const SHORTEST_POSSIBLE = 3;

export const PLAIN_DIGITS = usable(DIGITS, false);

export function lengthRange({ account }: Policy): Range {
  const min = Math.min(Math.max(account.minLength, SHORTEST_POSSIBLE), account.maxLength);
  const max = Math.min(account.maxLength, Math.max(LONGEST_OFFERED, 2 * min));
  return rangeAround(PREFERRED_LENGTH, min, max);
}

/** Those that need AltGr come with the awkward ones, or where the policy leaves no others. */
export function symbolsFor(policy: Policy, awkward: boolean): string {
  return awkward ? allowedSymbols(policy, true) : easySymbols(policy) || allowedSymbols(policy);
}

export function easySymbols(policy: Policy): string {
  return without(NEEDS_ALT_GR, allowedSymbols(policy));
}

function allowedSymbols(policy: Policy, awkward = false): string {
  return usable(HELPDESK_SYMBOLS, awkward)
    .split('')
    .filter((symbol) => policy.specialCharacters.includes(symbol))
    .join('');
}

/** Random characters with at least one capital, one small letter and one digit. */
export function characterRecipe(length: number, symbols: string, awkward: boolean): Recipe {
  const required = [UPPER, LOWER, DIGITS].map((group) => usable(group, awkward));
  const alphabet = required.join('') + symbols;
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

/** Inclusion and exclusion over the groups that a draw could miss. */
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
