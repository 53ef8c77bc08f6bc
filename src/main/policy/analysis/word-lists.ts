import { bestRankBits, isGeneratorWord, rankBits, UNKNOWN_WORD, type Entry } from './lexicon/entry';

/** What a word costs when it is drawn from one kind of list. */
type WordList = (entry: Entry) => number;

/** log2 of how far down the ranks a list's maker went. */
const REACHES = [10, 11.5, 13, 14.5, 16];
/** A list also holds some words beyond its reach, the fewer the further. */
const BEYOND_REACH_SLOPE = 1.5;
const BEYOND_REACH_SHARE_BITS = 0.7;
/** A word that we lack is taken to be this far down; its spelling is paid for already. */
const UNKNOWN_RANK_BITS = 17;
/** A word that we know only from the other language, or as a name. */
const FOREIGN_RANK_BITS = 15;

/** About the size of each of our own lists. */
const GENERATOR_LIST_BITS = 12.4;
const OFF_LIST_BITS = 4;
/** Saying which kind of list it was. */
const LIST_CHOICE_BITS = 2;

const rankIn = (language: 'sv' | 'en') => (entry: Entry) =>
  Math.min(rankBits(entry, language), Math.max(bestRankBits(entry), FOREIGN_RANK_BITS));
const rankInEither = (entry: Entry): number => bestRankBits(entry) + 1;

const anyWord = reaching(16, rankInEither);
const WORD_LISTS: WordList[] = [
  ...[rankIn('sv'), rankIn('en'), rankInEither].flatMap((rankOf) =>
    REACHES.map((reach) => reaching(reach, rankOf)),
  ),
  (entry) => (isGeneratorWord(entry) ? GENERATOR_LIST_BITS : anyWord(entry) + OFF_LIST_BITS),
];

/** The cost of these words as a draw from the kind of list that fits them best. */
export function drawBits(entries: readonly Entry[]): number {
  let cheapest = Infinity;
  for (const wordBits of WORD_LISTS) {
    let bits = LIST_CHOICE_BITS;
    for (const entry of entries) bits += wordBits(entry);
    cheapest = Math.min(cheapest, bits);
  }
  return cheapest;
}

function reaching(reach: number, rankOf: (entry: Entry) => number): WordList {
  return (entry) => {
    if (entry === UNKNOWN_WORD) return (UNKNOWN_RANK_BITS - reach) / 2;
    const beyond = Math.max(rankOf(entry) - reach, 0);
    return reach + beyond * (1 + BEYOND_REACH_SLOPE) + BEYOND_REACH_SHARE_BITS;
  };
}
