import type { Language } from '../../../../shared/generator';
import type { Span } from '../../text/search';
import type { SeenText } from '../../text/seen';
import type { Lexicon } from '../lexicon/lexicon';
import type { Piece } from '../piece';
import { cheapestSplit, type Lattice } from '../split';
import { readDraw } from './draw';
import { isUnmarkedEdge, readLayout } from './layout';
import { endingBits, priceInText } from './running-text';

export interface Phrase {
  span: Span;
  /** A hash for each word, the same however the word is written. */
  words: number[];
  isSentence: boolean;
  bits: number;
}

/** Two words are a compound or a name rather than an attempt at a passphrase. */
const MIN_WORDS = 3;
/** People write sentences far more often than they draw words, so a near tie is a sentence. */
const SENTENCE_HEAD_START_BITS = 3.5;

/** Weighs the two ways in which words come to stand in a row: by chance, or by grammar. */
export function readPhrase(text: SeenText, lattice: Lattice, lexicon: Lexicon): Phrase | undefined {
  const layout = readLayout(text.plain);
  const { words, joined, wordLength, bits: drawBits } = readDraw(text, lattice, layout);
  const [first, last] = [words[0], words.at(-1)];
  const isMostlyWords = words.length >= MIN_WORDS && wordLength * 2 > text.length;
  if (!first || !last || !isMostlyWords) return undefined;

  // If each marked run is one word, no time need go to the words that hide inside them.
  const isClear = layout.isMarked && joined.length === 0;
  const candidates = lattice.map((pieces, at) =>
    isClear && isUnmarkedEdge(text.plain, at) ? [] : pieces,
  );
  for (const word of joined) candidates[word.start] = [...(lattice[word.start] ?? []), word];

  const bitsAsText = (language: Language): number => {
    const { bits, pieces } = cheapestSplit(
      candidates,
      layout.price(priceInText(language, lexicon)),
    );
    return bits + endingBits(language, lexicon, pieces.findLast(isWord) ?? last);
  };
  const sentenceBits = Math.min(bitsAsText('sv'), bitsAsText('en'));
  return {
    span: { start: first.start, end: last.end },
    words: words.map(({ hash }) => hash),
    isSentence: sentenceBits < drawBits + SENTENCE_HEAD_START_BITS,
    bits: Math.min(drawBits, sentenceBits),
  };
}

const isWord = ({ kind }: Piece): boolean => kind === 'word';
