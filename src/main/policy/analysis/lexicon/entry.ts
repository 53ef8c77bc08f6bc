import type { Language } from '../../../../shared/generator';

/** What the lexicon knows of a word, packed into 30 bits. 0 is a word that it does not know. */
export type Entry = number;
export const UNKNOWN_WORD: Entry = 0;

/** `other` holds names, places and words known only from password lists. */
export type Vocabulary = Language | 'other';

export interface WordFacts {
  /** 1 is the commonest word. */
  rank: Partial<Record<Vocabulary, number>>;
  wordClass: Partial<Record<Language, number>>;
  isName: boolean;
  /** On one of the lists that our own passphrases are drawn from. */
  isGeneratorWord: boolean;
}

/** Each language numbers its own word classes; 0 is "none", and the last is "no word yet". */
export const CLASS_COUNT = 32;
export const SENTENCE_START = CLASS_COUNT - 1;

const RANK_MASK = 63;
const RANK_STEPS_PER_BIT = 3;
const NAME_FLAG = 1 << 28;
const GENERATOR_FLAG = 1 << 29;

const rankShift = (of: Vocabulary): number => (of === 'sv' ? 0 : of === 'en' ? 6 : 12);
const classShift = (of: Language): number => (of === 'sv' ? 18 : 23);

export function packEntry({ rank, wordClass, isName, isGeneratorWord }: WordFacts): Entry {
  let entry = (isName ? NAME_FLAG : 0) | (isGeneratorWord ? GENERATOR_FLAG : 0);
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

export function wordClassOf(entry: Entry, language: Language): number {
  return (entry >> classShift(language)) & (CLASS_COUNT - 1);
}

export const isName = (entry: Entry): boolean => (entry & NAME_FLAG) !== 0;
export const isGeneratorWord = (entry: Entry): boolean => (entry & GENERATOR_FLAG) !== 0;
