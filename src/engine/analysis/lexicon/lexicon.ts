import { letterIndex } from '../../text/ascii';
import { FactTable } from './facts';
import { FingerprintTable, pairKey, textKey, type Key } from './fingerprints';
import { asBytes, splitSections } from './format';
import { WordGraph } from './word-graph';

/** All that the engine knows of a language, besides what the tables hold under its number. */
export interface Language {
  number: number;
  /** The cost of saying that a text is in this language. */
  choiceBits: number;
  /** The cost of saying that the next word of a text is one that our list of the language lacks. */
  unlistedBits: number;
  /** The share of its running text that is best foretold by word pairs. 0: it has no grammar. */
  pairShare: number;
}

/** The one section that is parsed, as JSON. */
export interface About {
  languages: Language[];
  /** log2 of the number of words on the shortest of our own passphrase lists. */
  generatorListBits: number;
}

export interface Lexicon extends About {
  words: WordGraph;
  facts: FactTable;
  /** log2 of a lower-case password's rank on the public lists, rounded up. */
  passwordBits(lower: string): number | undefined;
  /** The cost of the second word after the first, for pairs that have been seen in text. */
  pairBits(language: number, firstHash: number, secondHash: number): number | undefined;
  /** How many bits likelier the second word class is after the first; negative if unusual. */
  classGain(language: number, firstClass: number, secondClass: number): number;
  /** The cost of spelling out a word of a-z that is in no dictionary. */
  spellingBits(lower: string, start: number, end: number): number;
}

/** Longer lines of the public lists are left out. */
export const MAX_LISTED_LENGTH = 40;

/** Each grammar numbers its own word classes; 0 is "none", and the last is "no word yet". */
export const CLASS_COUNT = 64;
export const NAME_CLASS = 1;
export const SENTENCE_START = CLASS_COUNT - 1;

/** Neighbours in a series, such as `monday tuesday`, are filed as the pairs of this language. */
export const SERIES_ORDER = -1;

/** The byte tables count in eighths of a bit, and the pairs in two thirds. */
export const TABLE_STEPS_PER_BIT = 8;
export const PAIR_STEPS_PER_BIT = 1.5;

/** The spelling model predicts each letter, and the word's edge, from the three before it. */
export const WORD_EDGE = 26;
export const SPELLING_SYMBOLS = 27;
export const SPELLING_CONTEXTS = SPELLING_SYMBOLS ** 3;
export const START_CONTEXT = SPELLING_CONTEXTS - 1;

export function wordPairKey(language: number, firstHash: number, secondHash: number): Key {
  return pairKey(firstHash ^ (language << 24), secondHash);
}

export function openLexicon(bytes: Uint8Array): Lexicon {
  const sections = splitSections(bytes);
  const passwords = new FingerprintTable(sections.passwords);
  const pairs = new FingerprintTable(sections.pairs);
  const grammar = asBytes(sections.grammar);
  const spelling = asBytes(sections.spelling);

  return {
    ...(JSON.parse(String.fromCharCode(...sections.about)) as About),
    words: new WordGraph(sections.words),
    facts: new FactTable(sections.facts),
    passwordBits: (lower) => passwords.get(textKey(lower)),
    pairBits(language, firstHash, secondHash) {
      const steps = pairs.get(wordPairKey(language, firstHash, secondHash));
      return steps === undefined ? undefined : steps / PAIR_STEPS_PER_BIT;
    },
    classGain(language, firstClass, secondClass) {
      const index = (language * CLASS_COUNT + firstClass) * CLASS_COUNT + secondClass;
      return (grammar[index] ?? 0) / TABLE_STEPS_PER_BIT;
    },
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
