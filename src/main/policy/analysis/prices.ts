import type { Language } from '../../../shared/generator';
import { isLetter, isLower } from '../text/ascii';
import type { SeenText } from '../text/seen';
import { bestRankBits, rankBits, SENTENCE_START, UNKNOWN_WORD, wordClassOf } from './lexicon/entry';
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
const NAME_BITS = 3;
const FOREIGN_BITS = 7;
/** Known pairs take part of the probability, which leaves less for the rest. */
const UNSEEN_PAIR_BITS: Record<Language, number> = { sv: 0.2, en: 1 };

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
    if (word.entry === UNKNOWN_WORD) return 1 - classGain;

    const pairGain = lastWord && lexicon.pairGain(language, lastWord.hash, word.hash);
    const gain = pairGain ?? classGain - (lastWord ? UNSEEN_PAIR_BITS[language] : 0);
    const rank = Math.min(
      rankBits(word.entry, language),
      rankBits(word.entry, 'other') + NAME_BITS,
      Math.max(bestRankBits(word.entry), SMALL_LIST_BITS) + FOREIGN_BITS,
    );
    return Math.max(rank + ZIPF_BITS - gain, 1);
  });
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
