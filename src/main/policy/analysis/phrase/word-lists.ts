import { spanLength } from '../../text/search';
import {
  bestRankBits,
  isBaseForm,
  isGeneratorWord,
  isKnown,
  isName,
  rankBits,
  type Entry,
} from '../lexicon/entry';
import type { Piece } from '../piece';

/** What a word costs when it is drawn from one kind of list, where `the` is no likelier than `tree`. */
export type WordList = (word: Piece) => number;

/** log2 of how far down the ranks a list's maker went. */
const REACHES = [11, 12, 13, 14.5, 16];
/** A list also holds some words beyond its reach, the fewer the further. */
const BEYOND_REACH_SLOPE = 1.5;
const BEYOND_REACH_SHARE_BITS = 0.7;
/** A word that we lack is taken to be this far down; its spelling is paid for already. */
const UNKNOWN_RANK_BITS = 17;
/** A word that we know only from the other language, or as a name. */
const FOREIGN_RANK_BITS = 15;
/** Most lists leave out names, and words of one or two letters. */
const NAME_BITS = 1;
const MIN_USUAL_LENGTH = 3;
const SHORT_WORD_BITS = 3;

const HEADWORD_LIST_BITS = 13.2;
const HEADWORD_LENGTH = 4;
const BITS_PER_FURTHER_LETTER = 0.7;
const INFLECTED_BITS = 2.5;

/** The smaller of our own two lists. An attacker who knows the app tries them first. */
const GENERATOR_LIST_BITS = 12.3;
const OFF_LIST_BITS = 4;

const rankIn = (language: 'sv' | 'en') => (entry: Entry) =>
  Math.min(rankBits(entry, language), Math.max(bestRankBits(entry), FOREIGN_RANK_BITS));
const rankInEither = (entry: Entry): number => bestRankBits(entry) + 1;

/** Stands for lists of any length at once. */
export const LONG_LIST: WordList = ({ entry }) =>
  isKnown(entry) ? Math.max(bestRankBits(entry), 11) + 1.5 : 0;
export const SHORT_LIST = reaching(12, bestRankBits);

/** Each with the cost of saying that it was this list. There are fewer short lists to choose from. */
const WORD_LISTS: { list: WordList; choiceBits: number }[] = [
  ...[rankIn('sv'), rankIn('en'), rankInEither].flatMap((rankOf) =>
    REACHES.map((reach, at) => ({ list: reaching(reach, rankOf), choiceBits: 0.5 + 1.5 * at })),
  ),
  { list: shortHeadwords, choiceBits: 4.5 },
  { list: ownList, choiceBits: 0 },
];

/** The cost of these words as a draw from the kind of list that fits them best. */
export function drawBits(words: readonly Piece[]): number {
  const total = (list: WordList): number => words.reduce((sum, word) => sum + list(word), 0);
  const costs = WORD_LISTS.map(({ list, choiceBits }) => total(list) + choiceBits);
  return Math.min(...costs) + total(unusualBits);
}

function ownList(word: Piece): number {
  return isGeneratorWord(word.entry) ? GENERATOR_LIST_BITS : LONG_LIST(word) + OFF_LIST_BITS;
}

/** Dice lists take the shortest words of a dictionary, however rare. */
function shortHeadwords(word: Piece): number {
  if (!isKnown(word.entry)) return 0;
  const lengthBits = Math.max(spanLength(word) - HEADWORD_LENGTH, 0) * BITS_PER_FURTHER_LETTER;
  return HEADWORD_LIST_BITS + lengthBits + (isBaseForm(word.entry) ? 0 : INFLECTED_BITS);
}

function unusualBits(word: Piece): number {
  if (spanLength(word) < MIN_USUAL_LENGTH) return SHORT_WORD_BITS;
  return isName(word.entry) && !isGeneratorWord(word.entry) ? NAME_BITS : 0;
}

function reaching(reach: number, rankOf: (entry: Entry) => number): WordList {
  return ({ entry }) => {
    if (!isKnown(entry)) return (UNKNOWN_RANK_BITS - reach) / 2;
    const beyond = Math.max(rankOf(entry) - reach, 0);
    return reach + beyond * (1 + BEYOND_REACH_SLOPE) + BEYOND_REACH_SHARE_BITS;
  };
}
