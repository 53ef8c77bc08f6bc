import type { Language, Range } from '../../shared/generator';
import type { Policy } from '../../shared/policy';
import { allowedSymbols, requiresSymbol } from '../../shared/policy-rules';
import { PLAIN_DIGITS, symbolsFor } from './characters';
import { capitalise } from '../text/ascii';
import { pick, rangeAround, type Recipe } from './draw';

export type WordLists = Record<Language, readonly string[]>;

const SEPARATORS = ['-', '.', '_', ','];
const PREFERRED_BITS = 68;
const MOST_WORDS_OFFERED = 12;
/** A policy may allow fewer, but fewer words from these lists would be too weak. */
const FEWEST_WORDS_OFFERED = 6;

/** Where the policy requires a symbol, the separator is that symbol, so there always is one. */
export function separatorsFor(policy: Policy): string[] {
  const allowed = SEPARATORS.filter((symbol) => allowedSymbols(policy).includes(symbol));
  if (!requiresSymbol(policy)) return [...allowed, ''];
  return allowed.length > 0 ? allowed : [symbolsFor(policy, false).charAt(0)];
}

/** The counts at which a typical draw fits the policy's lengths, whatever the separator. */
export function wordRange(policy: Policy, list: readonly string[]): Range | undefined {
  const { minLength, maxLength } = policy.account;
  const meanLength = list.reduce((sum, word) => sum + word.length, 0) / list.length;
  const min = Math.max(
    policy.passphrase.minWords,
    FEWEST_WORDS_OFFERED,
    Math.ceil((minLength - 1) / meanLength),
  );
  const max = Math.min(Math.floor(maxLength / (meanLength + 1)), Math.max(MOST_WORDS_OFFERED, min));
  if (!(min <= max)) return undefined;

  let preferred = min;
  while (preferred < max && countEntropy(policy, list, preferred, 1) < PREFERRED_BITS) preferred++;
  return rangeAround(preferred, min, max);
}

/** `Word-word-word7`, or `WordWordWord7` with no separator. No word comes twice. */
export function passphraseRecipe(
  policy: Policy,
  list: readonly string[],
  count: number,
  separator: string,
): Recipe {
  return {
    draw(random) {
      const words = Array.from({ length: count }, () => pick(list, random));
      if (new Set(words).size < count) return undefined;
      return joinWords(words, separator) + pick(PLAIN_DIGITS, random);
    },
    entropy: countEntropy(policy, list, count, separator.length),
  };
}

export function joinWords(words: readonly string[], separator: string): string {
  return words.map((word, at) => (at > 0 && separator ? word : capitalise(word))).join(separator);
}

/** log2 of the number of passphrases of different words that fit the policy's lengths. */
function countEntropy(
  { account }: Policy,
  list: readonly string[],
  count: number,
  separatorLength: number,
): number {
  const extraLength = (count - 1) * separatorLength + 1;
  const fitting = setsByLetters(list, count).filter((_, letters) => {
    const length = letters + extraLength;
    return length >= account.minLength && length <= account.maxLength;
  });
  let bits = Math.log2(fitting.reduce((sum, sets) => sum + sets, 0) * PLAIN_DIGITS.length);
  // Each set of words can stand in count! orders.
  for (let factor = 2; factor <= count; factor++) bits += Math.log2(factor);
  return bits;
}

/** How many sets of `count` words there are, by their number of letters in all. */
function setsByLetters(list: readonly string[], count: number): number[] {
  const wordsOfLength = new Map<number, number>();
  for (const { length } of list) wordsOfLength.set(length, (wordsOfLength.get(length) ?? 0) + 1);

  // sets[size][letters], over the word lengths taken in so far.
  let sets: number[][] = [[1]];
  for (const [length, available] of wordsOfLength) {
    const next: number[][] = [];
    sets.forEach((byLetters, size) => {
      let ways = 1;
      for (let taken = 0; size + taken <= count && taken <= available; taken++) {
        const row = (next[size + taken] ??= []);
        byLetters.forEach((before, letters) => {
          const total = letters + taken * length;
          row[total] = (row[total] ?? 0) + before * ways;
        });
        ways *= (available - taken) / (taken + 1);
      }
    });
    sets = next;
  }
  return sets[count] ?? [];
}
