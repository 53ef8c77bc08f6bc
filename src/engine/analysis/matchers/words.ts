import { APOSTROPHE, isDigit, isLower, letterIndex } from '../../text/ascii';
import { leetLetters } from '../../text/leet';
import { capitalCost, leetCost } from '../formatting';
import { NO_NODE, type Dawg } from '../lexicon/dawg';
import { bestRankBits, UNKNOWN_WORD, type Entry } from '../lexicon/entry';
import { EMPTY_HASH, extendHash } from '../lexicon/hash-table';
import { createMatch, type Matcher } from '../match';
import type { Weights } from '../weights';

/** An attacker who goes down a list reaches a word after as many guesses as its rank. */
export function wordCost(entry: Entry, length: number, weights: Weights): number {
  const missing = Math.max(weights.minTellingLength - length, 0);
  return Math.max(bestRankBits(entry) + missing * weights.shortWord, weights.minWordCost);
}

/** Every dictionary word in the password: plain, in leet, with an apostrophe or spaced out. */
export const matchWords: Matcher = ({ plain, lower }, { dictionaries, weights }, add) => {
  let start = 0;

  /**
   * Continues the DAWG walk at `at`. So far, `swaps` letters were in leet, at a total cost of
   * `leet`.
   */
  function walk(
    words: Dawg,
    node: number,
    at: number,
    hash: number,
    swaps: number,
    leet: number,
  ): void {
    if (at === lower.length) return;
    const code = lower.charCodeAt(at);
    if (isLower(code)) {
      step(words, node, code, at, hash, swaps, leet);
    } else {
      if (at > start && maySkip(lower, at)) walk(words, node, at + 1, hash, swaps, leet);
      const letters = leetLetters(code);
      for (let index = 0; index < letters.length; index++) {
        const letter = letters.charCodeAt(index);
        if (words.child(node, letterIndex(letter)) === NO_NODE) continue;
        step(words, node, letter, at, hash, swaps + 1, leet + leetCost(lower, at, letter, weights));
      }
    }
  }

  function step(
    words: Dawg,
    node: number,
    letter: number,
    at: number,
    hashSoFar: number,
    swaps: number,
    leet: number,
  ): void {
    const child = words.child(node, letterIndex(letter));
    if (child === NO_NODE) return;
    const hash = extendHash(hashSoFar, letter);
    const entry = words.entry(child);
    const end = at + 1;
    // Any few digits spell some word in leet, so a word needs at least one real letter.
    if (entry !== UNKNOWN_WORD && swaps < end - start) {
      const capitals = capitalCost(plain, start, end, weights);
      add(
        createMatch(
          'word',
          start,
          end,
          wordCost(entry, end - start, weights),
          capitals,
          leet,
          entry,
          hash,
        ),
      );
    }
    walk(words, child, end, hash, swaps, leet);
  }

  for (; start < lower.length; start++) {
    for (const words of dictionaries) walk(words, words.root, start, EMPTY_HASH, 0, 0);
  }
};

/** An apostrophe before a letter, or a space or symbol between two letters that stand alone. */
function maySkip(lower: string, at: number): boolean {
  if (!isLower(lower.charCodeAt(at + 1))) return false;
  const code = lower.charCodeAt(at);
  if (code === APOSTROPHE) return true;
  const isSpacedOut = lower.charCodeAt(at - 2) === code || lower.charCodeAt(at + 2) === code;
  return (
    isSpacedOut &&
    !isDigit(code) &&
    !isLower(lower.charCodeAt(at - 2)) &&
    !isLower(lower.charCodeAt(at + 2))
  );
}
