/**
 * What the lexicon knows of a word, packed into 32 bits: its best rank, some flags, and where its
 * row of further facts lies. 0 is a word that the lexicon does not know.
 */
export type Entry = number;
export const UNKNOWN_WORD: Entry = 0;

export interface WordSummary {
  /** Among all words and names of all languages. 1 is the commonest. */
  rank: number;
  isName: boolean;
  isBaseForm: boolean;
  /** On one of the lists that our own passphrases are drawn from. */
  isGeneratorWord: boolean;
  row: number;
}

const RANK_MASK = 63;
const RANK_STEPS_PER_BIT = 3;
const NAME_FLAG = 1 << 6;
const BASE_FORM_FLAG = 1 << 7;
const GENERATOR_FLAG = 1 << 8;
const ROW_SHIFT = 9;

export function packEntry({ rank, isName, isBaseForm, isGeneratorWord, row }: WordSummary): Entry {
  return (
    packRank(rank) |
    (isName ? NAME_FLAG : 0) |
    (isBaseForm ? BASE_FORM_FLAG : 0) |
    (isGeneratorWord ? GENERATOR_FLAG : 0) |
    (row << ROW_SHIFT)
  );
}

export function packRank(rank: number): number {
  return Math.min(1 + Math.round(Math.log2(rank) * RANK_STEPS_PER_BIT), RANK_MASK);
}

/** log2 of the rank; infinite where there is none. */
export function unpackRankBits(steps: number): number {
  return steps === 0 ? Infinity : (steps - 1) / RANK_STEPS_PER_BIT;
}

/** What a word costs in running text: Zipf's law, flatter at the top and steeper in the tail. */
export function textBits(rankBits: number): number {
  return 3.1 + Math.max(rankBits, 1.8 + rankBits / 2) + 0.1 * Math.max(rankBits - 7, 0);
}

export const bestRankBits = (entry: Entry): number => unpackRankBits(entry & RANK_MASK);
export const isKnown = (entry: Entry): boolean => (entry & RANK_MASK) !== 0;
export const isName = (entry: Entry): boolean => (entry & NAME_FLAG) !== 0;
export const isBaseForm = (entry: Entry): boolean => (entry & BASE_FORM_FLAG) !== 0;
export const isGeneratorWord = (entry: Entry): boolean => (entry & GENERATOR_FLAG) !== 0;
export const rowOf = (entry: Entry): number => entry >>> ROW_SHIFT;
/** The entry of a word that we lack but that behaves like this one, as a compound like its end. */
export const classesOnly = (entry: Entry): Entry => entry & ~(RANK_MASK | GENERATOR_FLAG);
