import { isUnmarkedEdge } from '../../text/ascii';
import type { Span } from '../../../shared/span';
import type { NormalisedPassword } from '../../text/normalise';
import { isName } from '../lexicon/entry';
import type { Lexicon } from '../lexicon/lexicon';
import { isWord } from '../piece';
import { priceAsPassword } from '../prices';
import { cheapestSplit, type Lattice, type Split } from '../split';
import { readDraw } from './draw';
import { readLayout, type Layout } from './layout';
import { findRelated, type Related } from './related';
import { readSentences } from './sentence';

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
const CUT_WORD_DOUBT_BITS = 8;
/** A few words of a draw are on one theme now and then. */
const LIST_DOUBT_BITS = 3;
/** Up to so many words may be one or two people's names. */
const MAX_NAMES = 5;

/** Weighs the ways in which words come to stand in a row: by chance, by grammar, or as a list. */
export function readPhrase(
  text: NormalisedPassword,
  lattice: Lattice,
  asPassword: Split,
  lexicon: Lexicon,
): Phrase | undefined {
  const layout = readLayout(text.plain);
  const draw = readDraw(text, lattice, layout, lexicon);
  const { words } = draw;
  const [first, last] = [words[0], words.at(-1)];
  const isMostlyWords = words.length >= MIN_WORDS && draw.wordLength * 2 > text.length;
  if (!first || !last || !isMostlyWords) return undefined;

  const sentences = readSentences(text, lattice, layout, draw, lexicon);
  const related = findRelated(words, lexicon);
  const asDraw = Math.min(draw.bits, ...sentences.map(({ bitsAsDraw }) => bitsAsDraw));
  const asText = Math.min(...sentences.map(({ bits }) => bits));
  const asList = draw.dressBits + (related?.bits ?? Infinity);
  const bits = Math.min(asDraw, asText, asList);
  const doubt = layout.isMarked ? 0 : CUT_WORD_DOUBT_BITS;
  if (bitsAsFewWords(text, lattice, asPassword, layout) < bits + doubt) return undefined;

  // Names and series are common in text too, but a row of little else is no sentence.
  const isNames = words.filter(({ entry }) => isName(entry)).length * 2 >= words.length;
  const isList = (related?.freeWords ?? 0) >= words.length - 2 && asList < asText;
  const readsAsText = sentences.some((sentence) => sentence.bits - sentence.headStart < asDraw);
  const isSentence = readsAsText && !isList && !(isNames && words.length <= MAX_NAMES);
  return {
    span: { start: first.start, end: last.end },
    words: words.map(({ hash }) => hash),
    isSentence,
    related: asList < asDraw - LIST_DOUBT_BITS ? related : undefined,
    bits,
  };
}

/** The password as one word or two, whether we know them or not. */
function bitsAsFewWords(
  text: NormalisedPassword,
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
