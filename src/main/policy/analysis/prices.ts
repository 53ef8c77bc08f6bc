import type { Language } from '../../../shared/generator';
import { isLetter, isLower } from '../text/ascii';
import type { SeenText } from '../text/seen';
import {
  bestRankBits,
  NAME_CLASS,
  rankBits,
  SENTENCE_START,
  textBits,
  type Entry,
  UNKNOWN_WORD,
  wordClassOf,
} from './lexicon/entry';
import type { Lexicon } from './lexicon/lexicon';
import type { Piece } from './piece';
import type { Price } from './split';

/** By Zipf's law, the word of rank r makes up about 1/(10 r) of running text. */
const ZIPF_BITS = Math.log2(10);
/** Saying that a word comes next, among the other kinds of piece. */
const NEW_WORD_BITS = 1;

/** Word lists are rarely smaller than 2^11, and hold about half of the words down to a rank. */
const SMALL_LIST_BITS = 11;
const LIST_GAP_BITS = 1.5;

/** How much rarer a name, or a word of the other language, is in a sentence than its rank says. */
const NAME_BITS = 2;
const FOREIGN_BITS = 6;
/** The share of running text that is best foretold by the pairs that the lexicon holds. */
const PAIR_SHARE: Record<Language, number> = { sv: 0.25, en: 0.5 };

/** Whoever marks the edges of some words rarely runs others together. */
const UNMARKED_EDGE_BITS = 8;
/** In a phrase, letters that belong to no word are a last resort. */
const STRAY_LETTER_BITS = 3;

/** Reads the password as most are made: words and patterns in any mix. */
export function priceAsPassword({ kind, bits, entry }: Piece): number {
  if (kind !== 'word') return bits;
  return bits + NEW_WORD_BITS + (entry === UNKNOWN_WORD ? 0 : bestRankBits(entry) + ZIPF_BITS);
}

/** Reads it as words drawn from a list, where `the` is no likelier than `tree`. */
export function priceAsWordList(text: SeenText): Price {
  return pricePhrase(text, listWordBits);
}

export function listWordBits({ entry }: Piece): number {
  if (entry === UNKNOWN_WORD) return 0;
  return Math.max(bestRankBits(entry), SMALL_LIST_BITS) + LIST_GAP_BITS;
}

/** Reads it as running text, where each word makes some words and word classes likelier next. */
export function priceAsSentence(text: SeenText, language: Language, lexicon: Lexicon): Price {
  return pricePhrase(text, (word, lastWord) => {
    const lastClass = lastWord ? wordClassOf(lastWord.entry, language) : SENTENCE_START;
    const classGain = lexicon.classGain(language, lastClass, wordClassOf(word.entry, language));
    const alone = word.entry === UNKNOWN_WORD ? 1 : textBits(rankInText(word.entry, language));
    const byClass = Math.max(alone - classGain, word.entry === UNKNOWN_WORD ? -Infinity : 1);
    if (!lastWord) return byClass;

    const byPair = lexicon.pairBits(language, lastWord.hash, word.hash);
    const share = PAIR_SHARE[language];
    if (byPair === undefined) return byClass - Math.log2(1 - share);
    return -Math.log2(share * 2 ** -byPair + (1 - share) * 2 ** -byClass);
  });
}

function rankInText(entry: Entry, language: Language): number {
  const isName = wordClassOf(entry, language) === NAME_CLASS;
  return Math.min(
    rankBits(entry, language),
    isName ? rankBits(entry, 'other') + NAME_BITS : Infinity,
    Math.max(bestRankBits(entry), SMALL_LIST_BITS) + FOREIGN_BITS,
  );
}

/** What all readings as a phrase share, so that they differ only in what a word costs. */
function pricePhrase({ plain }: SeenText, wordBits: Price): Price {
  const edgeBits = marksWordEdges(plain) ? UNMARKED_EDGE_BITS : 0;
  return (piece, lastWord) => {
    const { kind, bits, start, end } = piece;
    if (kind === 'echo') return Infinity;
    if (kind === 'word') {
      return bits + wordBits(piece, lastWord) + (isUnmarkedEdge(plain, start) ? edgeBits : 0);
    }
    const isStray = kind === 'random' && isLetter(plain.charCodeAt(start));
    return isStray ? bits + (end - start) * STRAY_LETTER_BITS : bits;
  };
}

export function isUnmarkedEdge(plain: string, at: number): boolean {
  return isLower(plain.charCodeAt(at)) && isLetter(plain.charCodeAt(at - 1));
}

/** Separators or capitals cut the letters into runs that are about as short as words. */
export function marksWordEdges(plain: string): boolean {
  let runs = 0;
  let letters = 0;
  for (let at = 0; at < plain.length; at++) {
    if (!isLetter(plain.charCodeAt(at))) continue;
    letters++;
    if (!isUnmarkedEdge(plain, at)) runs++;
  }
  return runs >= 3 && letters <= runs * 12;
}
