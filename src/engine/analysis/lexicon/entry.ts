/**
 * What the lexicon knows of a word, packed into 32 bits: its best rank, two flags, and the offset
 * of its row in the fact table. 0 is a word that the lexicon does not know.
 */
export type Entry = number;
export const UNKNOWN_WORD: Entry = 0;

export interface WordSummary {
  /** The word's best place on any list: of a language, of names, of passwords or for passphrases. */
  rank: number;
  isName: boolean;
  isBaseForm: boolean;
  row: number;
}

/** A rank is stored as its log2, in steps of a third of a bit. Step 0 means no rank. */
export const MAX_RANK_STEP = 63;
const RANK_STEPS_PER_BIT = 3;
const NAME_FLAG = 1 << 6;
const BASE_FORM_FLAG = 1 << 7;
const ROW_SHIFT = 8;

export function packEntry({ rank, isName, isBaseForm, row }: WordSummary): Entry {
  return (
    packRank(rank) |
    (isName ? NAME_FLAG : 0) |
    (isBaseForm ? BASE_FORM_FLAG : 0) |
    (row << ROW_SHIFT)
  );
}

export function packRank(rank: number): number {
  return Math.min(1 + Math.round(Math.log2(rank) * RANK_STEPS_PER_BIT), MAX_RANK_STEP);
}

/** log2 of the rank; infinite where there is none. */
export function unpackRankBits(step: number): number {
  return step === 0 ? Infinity : (step - 1) / RANK_STEPS_PER_BIT;
}

export const bestRankBits = (entry: Entry): number => unpackRankBits(entry & MAX_RANK_STEP);
export const isKnown = (entry: Entry): boolean => (entry & MAX_RANK_STEP) !== 0;
export const isName = (entry: Entry): boolean => (entry & NAME_FLAG) !== 0;
export const isBaseForm = (entry: Entry): boolean => (entry & BASE_FORM_FLAG) !== 0;
export const rowOf = (entry: Entry): number => entry >>> ROW_SHIFT;
/** For an unknown compound, which has the word classes of its last part but not its rank. */
export const withoutRank = (entry: Entry): Entry => entry & ~MAX_RANK_STEP;
export const withRank = (entry: Entry, rank: number): Entry => withoutRank(entry) | packRank(rank);
