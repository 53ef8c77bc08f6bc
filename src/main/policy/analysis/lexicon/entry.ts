import type { Language } from '../../../../shared/generator';

/** What the lexicon knows of a word, packed into 32 bits. 0 is a word that it does not know. */
export type Entry = number;
export const UNKNOWN_WORD: Entry = 0;

/** `other` holds names, places and words known only from password lists. */
export type Vocabulary = Language | 'other';

export interface WordFacts {
  /** 1 is the commonest word. */
  rank: Partial<Record<Vocabulary, number>>;
  wordClass: Partial<Record<Language, number>>;
  isBaseForm: boolean;
  /** On one of the lists that our own passphrases are drawn from. */
  isGeneratorWord: boolean;
}

/** Each language numbers its own word classes; 0 is "none", and the last is "no word yet". */
export const CLASS_COUNT = 64;
export const NAME_CLASS = 1;
export const SENTENCE_START = CLASS_COUNT - 1;

const RANK_MASK = 63;
const ALL_RANKS = (1 << 18) - 1;
const RANK_STEPS_PER_BIT = 3;
const GENERATOR_FLAG = 1 << 30;
const BASE_FORM_FLAG = 1 << 31;

const rankShift = (of: Vocabulary): number => (of === 'sv' ? 0 : of === 'en' ? 6 : 12);
const classShift = (of: Language): number => (of === 'sv' ? 18 : 24);

export function packEntry({ rank, wordClass, isBaseForm, isGeneratorWord }: WordFacts): Entry {
  let entry = (isGeneratorWord ? GENERATOR_FLAG : 0) | (isBaseForm ? BASE_FORM_FLAG : 0);
  for (const vocabulary of ['sv', 'en', 'other'] as const) {
    const position = rank[vocabulary];
    if (position === undefined) continue;
    const steps = 1 + Math.round(Math.log2(position) * RANK_STEPS_PER_BIT);
    entry |= Math.min(steps, RANK_MASK) << rankShift(vocabulary);
  }
  for (const language of ['sv', 'en'] as const) {
    entry |= (wordClass[language] ?? 0) << classShift(language);
  }
  return entry;
}

/** log2 of the word's rank; infinite if the vocabulary lacks it. */
export function rankBits(entry: Entry, vocabulary: Vocabulary): number {
  const steps = (entry >> rankShift(vocabulary)) & RANK_MASK;
  return steps === 0 ? Infinity : (steps - 1) / RANK_STEPS_PER_BIT;
}

export function bestRankBits(entry: Entry): number {
  return Math.min(rankBits(entry, 'sv'), rankBits(entry, 'en'), rankBits(entry, 'other'));
}

/** What a word costs in running text: Zipf's law, flatter at the top and steeper in the tail. */
export function textBits(rankBits: number): number {
  return 3.1 + Math.max(rankBits, 1.8 + rankBits / 2) + 0.1 * Math.max(rankBits - 7, 0);
}

export function wordClassOf(entry: Entry, language: Language): number {
  return (entry >> classShift(language)) & (CLASS_COUNT - 1);
}

/** Goes by the language in which the word is the commoner. */
export function isName(entry: Entry): boolean {
  const language = rankBits(entry, 'sv') < rankBits(entry, 'en') ? 'sv' : 'en';
  return wordClassOf(entry, language) === NAME_CLASS;
}

export const isKnown = (entry: Entry): boolean => (entry & ALL_RANKS) !== 0;
/** The entry of a word that we lack but that behaves like this one, as a compound like its end. */
export const classesOnly = (entry: Entry): Entry => entry & ~(ALL_RANKS | GENERATOR_FLAG);
export const isBaseForm = (entry: Entry): boolean => (entry & BASE_FORM_FLAG) !== 0;
export const isGeneratorWord = (entry: Entry): boolean => (entry & GENERATOR_FLAG) !== 0;
