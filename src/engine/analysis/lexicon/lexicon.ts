import { letterIndex } from '../../text/ascii';
import { Dawg } from './dawg';
import { FactTable } from './facts';
import { asBytes, splitSections } from './format';
import { HashTable, type Key } from './hash-table';

export interface LexiconLanguage {
  /** Its index in the tables. */
  number: number;
  name: string;
  /** Whether the lexicon has word classes and bigrams for it, besides ranks. */
  hasGrammar: boolean;
}

/** The one section that is parsed, as JSON. */
export interface About {
  languages: [LexiconLanguage, ...LexiconLanguage[]];
}

export interface Lexicon extends About {
  words: Dawg;
  facts: FactTable;
  /** From the `textKey` of a lower-case public password to log2 of its rank, rounded up. */
  passwords: HashTable;
  /** -log2 of the probability of the second word after the first, if they were seen together. */
  bigramCost(language: number, firstHash: number, secondHash: number): number | undefined;
  /** How many bits likelier the second word class is after the first; negative if unusual. */
  classGain(language: number, firstClass: number, secondClass: number): number;
  /** -log2 of the probability of a word of a-z in the character n-gram model. */
  ngramCost(lower: string, start: number, end: number): number;
}

/** Longer lines of the public lists are left out. */
export const MAX_LISTED_LENGTH = 40;

/** Each grammar numbers its own word classes. 0 is "none", and the last is a sentence's edge. */
export const CLASS_COUNT = 64;
export const NAME_CLASS = 1;
export const SENTENCE_EDGE = CLASS_COUNT - 1;

/** Neighbours in a series, such as `monday tuesday`, are stored as bigrams of this language. */
export const SERIES_ORDER = -1;

/** The byte tables count in eighths of a bit, and the word bigrams in two thirds. */
export const TABLE_STEPS_PER_BIT = 8;
export const BIGRAM_STEPS_PER_BIT = 1.5;

/** The character n-gram model predicts each letter, and the word's end, from the three before. */
export const WORD_EDGE = 26;
export const NGRAM_SYMBOLS = 27;
export const NGRAM_CONTEXTS = NGRAM_SYMBOLS ** 3;
export const START_CONTEXT = NGRAM_CONTEXTS - 1;

export function bigramKey(language: number, firstHash: number, secondHash: number): Key {
  return [firstHash ^ (language << 24), secondHash];
}

export function openLexicon(bytes: Uint8Array): Lexicon {
  const sections = splitSections(bytes);
  const wordBigrams = new HashTable(sections.wordBigrams);
  const classBigrams = asBytes(sections.classBigrams);
  const ngrams = asBytes(sections.ngrams);

  return {
    ...(JSON.parse(String.fromCharCode(...sections.about)) as About),
    words: new Dawg(sections.words),
    facts: new FactTable(sections.facts),
    passwords: new HashTable(sections.passwords),
    bigramCost(language, firstHash, secondHash) {
      const key = bigramKey(language, firstHash, secondHash);
      const steps = wordBigrams.get(key[0], key[1]);
      return steps === undefined ? undefined : steps / BIGRAM_STEPS_PER_BIT;
    },
    classGain(language, firstClass, secondClass) {
      const index = (language * CLASS_COUNT + firstClass) * CLASS_COUNT + secondClass;
      return (classBigrams[index] ?? 0) / TABLE_STEPS_PER_BIT;
    },
    ngramCost(lower, start, end) {
      let steps = 0;
      let context = START_CONTEXT;
      for (let at = start; at <= end; at++) {
        const symbol = at < end ? letterIndex(lower.charCodeAt(at)) : WORD_EDGE;
        const index = context * NGRAM_SYMBOLS + symbol;
        steps += ngrams[index] ?? 0;
        context = index % NGRAM_CONTEXTS;
      }
      return steps / TABLE_STEPS_PER_BIT;
    },
  };
}
