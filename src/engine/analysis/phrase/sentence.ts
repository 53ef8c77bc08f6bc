import { isUnmarkedEdge } from '../../text/ascii';
import type { NormalisedPassword } from '../../text/normalise';
import type { Language, Lexicon } from '../lexicon/lexicon';
import { isWord } from '../piece';
import { cheapestSplit, type Lattice } from '../split';
import type { Draw } from './draw';
import type { Layout } from './layout';
import { endingBits, priceInText } from './running-text';
import { drawBits } from './word-lists';

/** The password read as running text in one language. */
export interface Sentence {
  bits: number;
  /** How much dearer than a draw it may be, and still be the likelier. */
  headStart: number;
  /** Its words priced as a draw: the language may have found better ones than the lists did. */
  bitsAsDraw: number;
}

// People write sentences far more often than they draw words, and the more so where there are more
// words than a draw needs or nothing sets them apart. But ranks alone mistake a few common words
// for a text, so a language whose grammar we lack starts behind.
const WITH_GRAMMAR = { base: 4.5, furtherWord: 3, unmarked: 2.5 };
const WITHOUT_GRAMMAR = { base: -5, furtherWord: 1.5, unmarked: 2 };
const USUAL_DRAW = 6;
const MAX_FURTHER_WORDS = 5;
/** Fewer words than this say too little for a near tie to name them a sentence. */
const MIN_WORDS_FOR_HEAD_START = 5;

export function readSentences(
  text: NormalisedPassword,
  lattice: Lattice,
  layout: Layout,
  draw: Draw,
  lexicon: Lexicon,
): Sentence[] {
  const candidates = candidatesFor(text, lattice, layout, draw);
  return draw.languages.map((language) => {
    const { pieces, bits } = cheapestSplit(
      candidates,
      layout.price(priceInText(language, lexicon)),
    );
    const words = pieces.filter(isWord);
    return {
      bits: language.choiceBits + bits + endingBits(language, lexicon, words.at(-1)),
      headStart:
        words.length < MIN_WORDS_FOR_HEAD_START
          ? 0
          : headStart(draw.words.length, language, layout),
      bitsAsDraw: layout.dressBits(pieces) + drawBits(words, [language], lexicon),
    };
  });
}

function headStart(wordCount: number, { pairShare }: Language, { isMarked }: Layout): number {
  const furtherWords = Math.min(Math.max(wordCount - USUAL_DRAW, 0), MAX_FURTHER_WORDS);
  const { base, furtherWord, unmarked } = pairShare > 0 ? WITH_GRAMMAR : WITHOUT_GRAMMAR;
  return base + furtherWords * furtherWord + (isMarked ? 0 : unmarked);
}

/** If each marked run is one word, no time need go to the words that hide inside them. */
function candidatesFor(
  { plain }: NormalisedPassword,
  lattice: Lattice,
  layout: Layout,
  draw: Draw,
): Lattice {
  const isClear = layout.isMarked && draw.joined.length === 0;
  const candidates = lattice.map((pieces, at) =>
    isClear && isUnmarkedEdge(plain, at) ? [] : pieces,
  );
  for (const word of draw.joined) candidates[word.start] = [...(lattice[word.start] ?? []), word];
  return candidates;
}
