import type { Span } from '../../text/search';
import type { SeenText } from '../../text/seen';
import { isName } from '../lexicon/entry';
import type { Language, Lexicon } from '../lexicon/lexicon';
import type { Piece } from '../piece';
import { priceAsPassword } from '../prices';
import { cheapestSplit, type Lattice, type Split } from '../split';
import { readDraw, type Draw } from './draw';
import { isUnmarkedEdge, readLayout, type Layout } from './layout';
import { findRelated, type Related } from './related';
import { endingBits, priceInText } from './running-text';
import { drawBits } from './word-lists';

export interface Phrase {
  span: Span;
  /** A hash for each word, the same however the word is written. */
  words: number[];
  isSentence: boolean;
  related: Related | undefined;
  bits: number;
}

/** Two words are a compound or a name rather than an attempt at a passphrase. */
const MIN_WORDS = 3;
/** Any long word can be cut into short ones, which must then explain it clearly better. */
const CUT_WORD_DOUBT_BITS = 5;

// People write sentences far more often than they draw words, so a near tie is a sentence. The more
// so where there are more words than a draw needs, or nothing sets them apart.
const WITH_GRAMMAR = { base: 4.5, furtherWord: 3, unmarked: 3.5 };
const WITHOUT_GRAMMAR = { base: -5, furtherWord: 1.5, unmarked: 1 };
const MAX_FURTHER_WORDS = 5;
const USUAL_DRAW = 6;
/** Fewer words than this say too little for a near tie to name them a sentence. */
const MIN_WORDS_FOR_HEAD_START = 5;

/** Weighs the ways in which words come to stand in a row: by chance, by grammar, or as a list. */
export function readPhrase(
  text: SeenText,
  lattice: Lattice,
  asPassword: Split,
  lexicon: Lexicon,
): Phrase | undefined {
  const layout = readLayout(text.plain);
  const draw = readDraw(text, lattice, layout, lexicon);
  const { words, wordLength, languages } = draw;
  const [first, last] = [words[0], words.at(-1)];
  const isMostlyWords = words.length >= MIN_WORDS && wordLength * 2 > text.length;
  if (!first || !last || !isMostlyWords) return undefined;

  const candidates = candidatesFor(text, lattice, layout, draw);
  let [sentenceBits, randomBits, sentenceOdds] = [Infinity, draw.bits, Infinity];
  for (const language of languages) {
    const split = cheapestSplit(candidates, layout.price(priceInText(language, lexicon)));
    const itsWords = split.pieces.filter(isWord);
    const bits =
      language.choiceBits + split.bits + endingBits(language, lexicon, itsWords.at(-1) ?? last);
    sentenceBits = Math.min(sentenceBits, bits);
    sentenceOdds = Math.min(sentenceOdds, bits - headStart(words.length, language, layout));
    // The language may have found better words, and chance gets to use them too.
    const dress = layout.price(() => 0);
    const dressBits = split.pieces.reduce((sum, piece) => sum + dress(piece, undefined), 0);
    randomBits = Math.min(randomBits, dressBits + drawBits(itsWords, [language], lexicon));
  }
  const found = findRelated(words, lexicon);
  const listBits = draw.dressBits + (found?.bits ?? Infinity);
  const related = listBits < randomBits ? found : undefined;
  const bits = Math.min(randomBits, sentenceBits, listBits);
  const doubt = layout.isMarked ? 0 : CUT_WORD_DOUBT_BITS;
  if (bitsAsFewWords(text, lattice, asPassword, layout) < bits + doubt) return undefined;

  const names = words.filter(({ entry }) => isName(entry)).length;
  const isList =
    (words.length < MIN_WORDS_FOR_HEAD_START && names * 2 >= words.length) ||
    ((related?.freeWords ?? 0) >= words.length - 2 && listBits < sentenceBits);
  return {
    span: { start: first.start, end: last.end },
    words: words.map(({ hash }) => hash),
    isSentence: !isList && sentenceOdds < randomBits,
    related,
    bits,
  };
}

/** The password as one word or two, whether we know them or not. */
function bitsAsFewWords(
  text: SeenText,
  lattice: Lattice,
  asPassword: Split,
  layout: Layout,
): number {
  const words = asPassword.pieces.filter(isWord).length;
  const saysWordAgain = layout.isMarked && asPassword.pieces.some(({ kind }) => kind === 'echo');
  if (words < MIN_WORDS && !saysWordAgain) return asPassword.bits;
  if (layout.isMarked) return Infinity;
  const wholeRuns = lattice.map((pieces, at) => (isUnmarkedEdge(text.plain, at) ? [] : pieces));
  return cheapestSplit(wholeRuns, priceAsPassword(text)).bits;
}

function headStart(wordCount: number, { pairShare }: Language, { isMarked }: Layout): number {
  if (wordCount < MIN_WORDS_FOR_HEAD_START) return 0;
  const furtherWords = Math.min(Math.max(wordCount - USUAL_DRAW, 0), MAX_FURTHER_WORDS);
  const { base, furtherWord, unmarked } = pairShare > 0 ? WITH_GRAMMAR : WITHOUT_GRAMMAR;
  return base + furtherWords * furtherWord + (isMarked ? 0 : unmarked);
}

/** If each marked run is one word, no time need go to the words that hide inside them. */
function candidatesFor({ plain }: SeenText, lattice: Lattice, layout: Layout, draw: Draw): Lattice {
  const isClear = layout.isMarked && draw.joined.length === 0;
  const candidates = lattice.map((pieces, at) =>
    isClear && isUnmarkedEdge(plain, at) ? [] : pieces,
  );
  for (const word of draw.joined) candidates[word.start] = [...(lattice[word.start] ?? []), word];
  return candidates;
}

const isWord = ({ kind }: Piece): boolean => kind === 'word';
