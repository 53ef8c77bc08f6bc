import { spanLength, type Span } from '../text/search';
import type { SeenText } from '../text/seen';
import { hashOf } from './lexicon/fingerprints';
import type { Lexicon } from './lexicon/lexicon';
import type { Piece } from './piece';
import {
  isUnmarkedEdge,
  listWordBits,
  marksWordEdges,
  priceAsSentence,
  priceAsWordList,
} from './prices';
import { cheapestSplit, type Lattice } from './split';
import { drawBits } from './word-lists';

export interface Phrase {
  span: Span;
  /** A hash for each word, the same however the word is written. */
  words: number[];
  isSentence: boolean;
  /** How many bits likelier the words are as a sentence than as a draw from a list. */
  sentenceEvidence: number;
  bits: number;
}

/** Two words are a compound or a name rather than an attempt at a passphrase. */
const MIN_WORDS = 3;
const SENTENCE_THRESHOLD_BITS = 0;

/** Weighs the two ways in which words come to stand in a row: by chance, or by grammar. */
export function readPhrase(text: SeenText, lattice: Lattice, lexicon: Lexicon): Phrase | undefined {
  const asList = cheapestSplit(lattice, priceAsWordList(text));
  const words = asList.pieces.filter(({ kind }) => kind === 'word');
  const [first, last] = [words[0], words.at(-1)];
  const wordLength = words.reduce((sum, word) => sum + spanLength(word), 0);
  if (!first || !last || words.length < MIN_WORDS || wordLength * 2 <= text.length)
    return undefined;

  // The split went by a rough price for each word; now that they are known, they get a better one.
  const roughBits = words.reduce((sum, word) => sum + listWordBits(word), 0);
  const listBits = asList.bits - roughBits + drawBits(words.map(({ entry }) => entry));
  const sentenceBits = Math.min(
    cheapestSplit(lattice, priceAsSentence(text, 'sv', lexicon)).bits,
    cheapestSplit(lattice, priceAsSentence(text, 'en', lexicon)).bits,
  );
  const sentenceEvidence = listBits - sentenceBits;
  return {
    span: { start: first.start, end: last.end },
    words: marksWordEdges(text.plain) ? joinCompounds(text, words) : words.map(({ hash }) => hash),
    isSentence: sentenceEvidence > SENTENCE_THRESHOLD_BITS,
    sentenceEvidence,
    bits: Math.min(listBits, sentenceBits),
  };
}

/** Where the writer has marked the words, a compound is one word however we had to split it. */
function joinCompounds({ plain, lower }: SeenText, words: readonly Piece[]): number[] {
  const hashes: number[] = [];
  let start = 0;
  for (const word of words) {
    if (hashes.length > 0 && isUnmarkedEdge(plain, word.start)) {
      hashes[hashes.length - 1] = hashOf(lower.slice(start, word.end));
    } else {
      start = word.start;
      hashes.push(word.hash);
    }
  }
  return hashes;
}
