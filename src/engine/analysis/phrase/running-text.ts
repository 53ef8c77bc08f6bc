import { isKnown, textBits, UNKNOWN_WORD, type Entry } from '../lexicon/entry';
import { NAME_CLASS, SENTENCE_START, type Language, type Lexicon } from '../lexicon/lexicon';
import type { Piece } from '../piece';
import type { Price } from '../split';
import { wordBitsInText } from './languages';

/** How much rarer a name is in a sentence than its rank says. */
const NAME_BITS = 1;
/** For reading a word that is also a name, such as `Per` or `Bill`, as the name. */
const AS_NAME_BITS = 1;
const MAX_NAME_RANK_BITS = 15;
/** A part of a sentence may stop anywhere. */
const CUT_SHORT_BITS = 3;

/** What a word costs in running text, where each word makes some words and classes likelier next. */
export function priceInText(language: Language, lexicon: Lexicon): Price {
  const { number, pairShare } = language;
  const { facts } = lexicon;
  const unpairedBits = -Math.log2(1 - pairShare);
  const isInLanguage = (entry: Entry): boolean => facts.rankBits(entry, number) < Infinity;

  function gainAfter(lastWord: Piece | undefined, wordClass: number): number {
    if (pairShare === 0) return 0;
    if (!lastWord) return lexicon.classGain(number, SENTENCE_START, wordClass);
    const gain = lexicon.classGain(number, facts.wordClass(lastWord.entry, number), wordClass);
    if (facts.nameRankBits(lastWord.entry) > MAX_NAME_RANK_BITS) return gain;
    return Math.max(gain, lexicon.classGain(number, NAME_CLASS, wordClass) - AS_NAME_BITS);
  }

  function bitsByClass(entry: Entry, lastWord: Piece | undefined): number {
    const gain = gainAfter(lastWord, facts.wordClass(entry, number));
    const asWord = wordBitsInText(entry, language, lexicon) - gain;
    if (!isKnown(entry)) return asWord;

    const nameRank = facts.nameRankBits(entry) + NAME_BITS;
    if (nameRank === Infinity) return Math.max(asWord, 1);
    return Math.max(Math.min(asWord, textBits(nameRank) - gainAfter(lastWord, NAME_CLASS)), 1);
  }

  return ({ entry, hash }, lastWord) => {
    const byClass = bitsByClass(entry, lastWord);
    if (!lastWord || pairShare === 0) return byClass;
    // The look-up is the slowest step of a check, and most pieces are no words of this language.
    const mayPair = isInLanguage(lastWord.entry) && isInLanguage(entry);
    const byPair = mayPair ? lexicon.pairBits(number, lastWord.hash, hash) : undefined;
    if (byPair === undefined) return byClass + unpairedBits;
    return -Math.log2(pairShare * 2 ** -byPair + (1 - pairShare) * 2 ** -byClass);
  };
}

/** What it costs to stop after this word, beyond what any word would. Few sentences end in `the`. */
export function endingBits({ number }: Language, lexicon: Lexicon, word?: Piece): number {
  const entry = word?.entry ?? UNKNOWN_WORD;
  const gain = lexicon.classGain(number, lexicon.facts.wordClass(entry, number), SENTENCE_START);
  return Math.min(-gain, CUT_SHORT_BITS);
}
