import type { Language } from '../../../../shared/generator';
import {
  bestRankBits,
  isKnown,
  NAME_CLASS,
  rankBits,
  SENTENCE_START,
  textBits,
  wordClassOf,
  type Entry,
} from '../lexicon/entry';
import type { Lexicon } from '../lexicon/lexicon';
import type { Piece } from '../piece';
import type { Price } from '../split';

/** How much rarer a name, or a word of the other language, is in a sentence than its rank says. */
const NAME_BITS = 2;
const FOREIGN_BITS = 6;
const MIN_FOREIGN_RANK_BITS = 11;
/** For reading a word that is also a name, such as `Per` or `Bill`, as the name. */
const AS_NAME_BITS = 1;
/** A part of a sentence may stop anywhere. */
const CUT_SHORT_BITS = 3;
/** The share of running text that is best foretold by the pairs that the lexicon holds. */
const PAIR_SHARE: Record<Language, number> = { sv: 0.2, en: 0.4 };

/** What a word costs in running text, where each word makes some words and classes likelier next. */
export function priceInText(language: Language, lexicon: Lexicon): Price {
  const otherLanguage = language === 'sv' ? 'en' : 'sv';
  const share = PAIR_SHARE[language];
  const unpairedBits = -Math.log2(1 - share);
  const isInLanguage = (entry: Entry): boolean => rankBits(entry, language) < Infinity;
  const mayBeName = (entry: Entry): boolean => wordClassOf(entry, otherLanguage) === NAME_CLASS;

  function gainAfter(lastWord: Piece | undefined, wordClass: number): number {
    if (!lastWord) return lexicon.classGain(language, SENTENCE_START, wordClass);
    const gain = lexicon.classGain(language, wordClassOf(lastWord.entry, language), wordClass);
    if (!mayBeName(lastWord.entry)) return gain;
    return Math.max(gain, lexicon.classGain(language, NAME_CLASS, wordClass) - AS_NAME_BITS);
  }

  function bitsByClass(entry: Entry, lastWord: Piece | undefined): number {
    const wordClass = wordClassOf(entry, language);
    const gain = gainAfter(lastWord, wordClass);
    if (!isKnown(entry)) return -gain;

    const foreignRank = Math.max(bestRankBits(entry), MIN_FOREIGN_RANK_BITS) + FOREIGN_BITS;
    const asWord = textBits(Math.min(rankBits(entry, language), foreignRank)) - gain;
    if (wordClass !== NAME_CLASS && !mayBeName(entry)) return Math.max(asWord, 1);
    const nameRank = Math.min(rankBits(entry, otherLanguage), rankBits(entry, 'other')) + NAME_BITS;
    return Math.max(Math.min(asWord, textBits(nameRank) - gainAfter(lastWord, NAME_CLASS)), 1);
  }

  return ({ entry, hash }, lastWord) => {
    const byClass = bitsByClass(entry, lastWord);
    if (!lastWord) return byClass;
    // The look-up is the slowest step of a check, and most pieces are no words of this language.
    const mayPair = isInLanguage(lastWord.entry) && isInLanguage(entry);
    const byPair = mayPair ? lexicon.pairBits(language, lastWord.hash, hash) : undefined;
    if (byPair === undefined) return byClass + unpairedBits;
    return -Math.log2(share * 2 ** -byPair + (1 - share) * 2 ** -byClass);
  };
}

/** What it costs to stop after this word, beyond what any word would. Few sentences end in `the`. */
export function endingBits(language: Language, lexicon: Lexicon, { entry }: Piece): number {
  const gain = lexicon.classGain(language, wordClassOf(entry, language), SENTENCE_START);
  return Math.min(-gain, CUT_SHORT_BITS);
}
