import type { Language } from '../../../../shared/generator';
import { letterIndex } from '../../text/ascii';
import { CLASS_COUNT } from './entry';
import { FingerprintTable, pairKey, textKey, type Key } from './fingerprints';
import { asBytes, splitSections } from './format';
import { WordGraph } from './word-graph';

export interface Lexicon {
  words: WordGraph;
  /** log2 of a lower-case password's rank on the public lists, rounded up. */
  passwordBits(lower: string): number | undefined;
  /** The cost of the second word after the first, for pairs that have been seen in text. */
  pairBits(language: Language, firstHash: number, secondHash: number): number | undefined;
  /** How many bits likelier the second word class is after the first; negative if unusual. */
  classGain(language: Language, firstClass: number, secondClass: number): number;
  /** The cost of spelling out a word of a-z that is in no dictionary. */
  spellingBits(lower: string, start: number, end: number): number;
}

/** Longer lines of the public lists are left out. */
export const MAX_LISTED_LENGTH = 40;

/** The byte tables count in eighths of a bit, and the pairs in two thirds. */
export const TABLE_STEPS_PER_BIT = 8;
export const PAIR_STEPS_PER_BIT = 1.5;

/** The spelling model predicts each letter, and the word's edge, from the three before it. */
export const WORD_EDGE = 26;
export const SPELLING_SYMBOLS = 27;
export const SPELLING_CONTEXTS = SPELLING_SYMBOLS ** 3;
export const START_CONTEXT = SPELLING_CONTEXTS - 1;

export function wordPairKey(language: Language, firstHash: number, secondHash: number): Key {
  return pairKey(language === 'sv' ? ~firstHash : firstHash, secondHash);
}

function grammarIndex(language: Language, firstClass: number, secondClass: number): number {
  return ((language === 'sv' ? 0 : CLASS_COUNT) + firstClass) * CLASS_COUNT + secondClass;
}

export function openLexicon(bytes: Uint8Array): Lexicon {
  const sections = splitSections(bytes);
  const passwords = new FingerprintTable(sections.passwords);
  const pairs = new FingerprintTable(sections.pairs);
  const grammar = asBytes(sections.grammar);
  const spelling = asBytes(sections.spelling);

  return {
    words: new WordGraph(sections.words),
    passwordBits: (lower) => passwords.get(textKey(lower)),
    pairBits(language, firstHash, secondHash) {
      const steps = pairs.get(wordPairKey(language, firstHash, secondHash));
      return steps === undefined ? undefined : steps / PAIR_STEPS_PER_BIT;
    },
    classGain: (language, firstClass, secondClass) =>
      (grammar[grammarIndex(language, firstClass, secondClass)] ?? 0) / TABLE_STEPS_PER_BIT,
    spellingBits(lower, start, end) {
      let steps = 0;
      let context = START_CONTEXT;
      for (let at = start; at <= end; at++) {
        const symbol = at < end ? letterIndex(lower.charCodeAt(at)) : WORD_EDGE;
        const index = context * SPELLING_SYMBOLS + symbol;
        steps += spelling[index] ?? 0;
        context = index % SPELLING_CONTEXTS;
      }
      return steps / TABLE_STEPS_PER_BIT;
    },
  };
}
