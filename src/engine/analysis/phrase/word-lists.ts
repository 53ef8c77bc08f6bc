import { spanLength } from '../../text/search';
import { bestRankBits, isBaseForm, isGeneratorWord, isKnown } from '../lexicon/entry';
import type { Language, Lexicon } from '../lexicon/lexicon';
import type { Piece } from '../piece';
import { unlistedWordBits } from './languages';

/** What a word costs when it is drawn from one kind of list, where `the` is no likelier than `tree`. */
export type WordList = (word: Piece) => number;

/** A way to make a list from a language's words. */
interface ListKind {
  /** The cost of saying that it was this kind. */
  choiceBits: number;
  /** The cost of each word down to the rank 2^reach, and of each doubling of the rank from there. */
  wordBits: number;
  reach: number;
  slope: number;
  /** How many bits likelier than in running text a word is that we do not have for the language. */
  unlistedGain: number;
  /** For a word that is no base form, in the languages where we can tell. */
  inflectedBits: number;
}

const COMMONEST_2000: ListKind = {
  choiceBits: 0.5,
  wordBits: 11.7,
  reach: 11,
  slope: 2.5,
  unlistedGain: -3,
  inflectedBits: 0,
};
const COMMONEST_4000: ListKind = {
  choiceBits: 1,
  wordBits: 12.7,
  reach: 12,
  slope: 2.5,
  unlistedGain: -2.5,
  inflectedBits: 0,
};
const COMMONEST_8000: ListKind = {
  choiceBits: 3.5,
  wordBits: 13.7,
  reach: 13,
  slope: 2.5,
  unlistedGain: -1,
  inflectedBits: 0,
};
const FAMILIAR: ListKind = {
  choiceBits: 3,
  wordBits: 14,
  reach: 12,
  slope: 0.7,
  unlistedGain: 1,
  inflectedBits: 2.5,
};
const WHOLE_DICTIONARY: ListKind = {
  choiceBits: 3,
  wordBits: 16.5,
  reach: 16,
  slope: 1,
  unlistedGain: 2.5,
  inflectedBits: 3,
};
const LIST_KINDS = [COMMONEST_2000, COMMONEST_4000, COMMONEST_8000, FAMILIAR, WHOLE_DICTIONARY];

/** A list that mixes languages. */
const ANY_LANGUAGE_RANK_BITS = 3;
const UNKNOWN_BITS = 2;

/** Most lists leave out words of one or two letters. */
const MIN_USUAL_LENGTH = 3;
const SHORT_WORD_BITS = 2;

const HEADWORD_CHOICE_BITS = 4.5;
const HEADWORD_LIST_BITS = 12.7;
const HEADWORD_LENGTH = 4;
const BITS_PER_FURTHER_LETTER = 0.7;
const INFLECTED_BITS = 2.5;
const HEADWORD_UNKNOWN_BITS = 1;

const OFF_LIST_BITS = 4;

/** Stands for lists of any length at once. */
export const LONG_LIST: WordList = ({ entry }) =>
  isKnown(entry) ? Math.max(bestRankBits(entry), 11) + 1.5 : UNKNOWN_BITS;
export const SHORT_LIST: WordList = ({ entry }) =>
  isKnown(entry)
    ? listedBits(COMMONEST_4000, bestRankBits(entry))
    : UNKNOWN_BITS - COMMONEST_4000.unlistedGain;

/** The cost of these words as a draw from the kind of list that fits them best. */
export function drawBits(
  words: readonly Piece[],
  languages: readonly Language[],
  lexicon: Lexicon,
): number {
  const total = (list: WordList): number => words.reduce((sum, word) => sum + list(word), 0);

  const amongUnlisted = words.map(({ entry }) => unlistedWordBits(entry));

  function byRank(rankOf: WordList, unlistedBits: number, inflected: number): number {
    const ranks = words.map(rankOf);
    let cheapest = Infinity;
    for (const kind of LIST_KINDS) {
      const unlisted = Math.max(unlistedBits - kind.unlistedGain, 0);
      let bits = kind.choiceBits + inflected * kind.inflectedBits;
      for (let at = 0; at < words.length; at++) {
        bits += Math.min(listedBits(kind, ranks[at] ?? NaN), unlisted + (amongUnlisted[at] ?? NaN));
      }
      cheapest = Math.min(cheapest, bits);
    }
    return cheapest;
  }

  const inflected = words.filter(({ entry }) => isKnown(entry) && !isBaseForm(entry)).length;
  const inOneLanguage = languages.map(
    ({ number, choiceBits, unlistedBits, pairShare }) =>
      choiceBits +
      byRank(
        ({ entry }) => lexicon.facts.rankBits(entry, number),
        unlistedBits,
        pairShare > 0 ? inflected : 0,
      ),
  );
  const inAnyLanguage = byRank(
    ({ entry }) => bestRankBits(entry) + ANY_LANGUAGE_RANK_BITS,
    UNKNOWN_BITS,
    inflected,
  );
  const fromDice = HEADWORD_CHOICE_BITS + total(shortHeadwords);
  // An attacker who knows the app tries its lists first.
  const fromOurOwn = total((word) =>
    isGeneratorWord(word.entry) ? lexicon.generatorListBits : LONG_LIST(word) + OFF_LIST_BITS,
  );
  return Math.min(...inOneLanguage, inAnyLanguage, fromDice, fromOurOwn) + total(unusualBits);
}

function listedBits({ wordBits, reach, slope }: ListKind, rankBits: number): number {
  return wordBits + Math.max(rankBits - reach, 0) * slope;
}

/** Dice lists take the shortest words of a dictionary, however rare. */
function shortHeadwords(word: Piece): number {
  const lengthBits = Math.max(spanLength(word) - HEADWORD_LENGTH, 0) * BITS_PER_FURTHER_LETTER;
  if (!isKnown(word.entry)) return HEADWORD_UNKNOWN_BITS + lengthBits;
  return HEADWORD_LIST_BITS + lengthBits + (isBaseForm(word.entry) ? 0 : INFLECTED_BITS);
}

function unusualBits(word: Piece): number {
  return spanLength(word) < MIN_USUAL_LENGTH ? SHORT_WORD_BITS : 0;
}
