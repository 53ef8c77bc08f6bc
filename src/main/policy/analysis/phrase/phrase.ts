import { spanLength, type Span } from '../../text/search';
import type { SeenText } from '../../text/seen';
import type { Lexicon } from '../lexicon/lexicon';
import type { Piece } from '../piece';
import { cheapestSplit, type Lattice } from '../split';
import { readLayout, type Layout } from './layout';
import { endingBits, priceInText } from './running-text';
import { drawBits, LONG_LIST, SHORT_LIST, type WordList } from './word-lists';
import { joinRuns } from './written-words';

export interface Phrase {
  span: Span;
  /** A hash for each word, the same however the word is written. */
  words: number[];
  isSentence: boolean;
  /** How many bits likelier the words are as a sentence than as a draw from a list. */
  sentenceEvidence: number;
  bits: number;
}

/** The password as a draw from a word list. */
interface Draw {
  words: Piece[];
  /** Those of the words that are not in the lattice. */
  joined: Piece[];
  /** How many characters lie in words that the split itself found. */
  wordLength: number;
  bits: number;
}

/** Two words are a compound or a name rather than an attempt at a passphrase. */
const MIN_WORDS = 3;
/** People write sentences far more often than they draw words, so a near tie is a sentence. */
const SENTENCE_THRESHOLD_BITS = -3;

/** Weighs the two ways in which words come to stand in a row: by chance, or by grammar. */
export function readPhrase(text: SeenText, lattice: Lattice, lexicon: Lexicon): Phrase | undefined {
  const layout = readLayout(text.plain);
  const { isMarked } = layout;
  // Where nothing marks the words, `deathless` is one on a long list and two on a short one.
  const {
    words,
    joined,
    wordLength,
    bits: listBits,
  } = (isMarked ? [LONG_LIST] : [LONG_LIST, SHORT_LIST])
    .map((list) => readDraw(text, lattice, layout, list))
    .reduce((best, draw) => (draw.bits < best.bits ? draw : best));
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last || words.length < MIN_WORDS || wordLength * 2 <= text.length)
    return undefined;

  const withJoined = [...lattice];
  for (const word of joined) withJoined[word.start] = [...(lattice[word.start] ?? []), word];
  const [sv, en] = (['sv', 'en'] as const).map((language) => {
    const price = layout.price(priceInText(language, lexicon));
    const { bits, pieces } = cheapestSplit(withJoined, price);
    return (
      bits + endingBits(language, lexicon, pieces.findLast(({ kind }) => kind === 'word') ?? last)
    );
  });
  const sentenceBits = Math.min(sv ?? Infinity, en ?? Infinity);
  const sentenceEvidence = listBits - sentenceBits;
  return {
    span: { start: first.start, end: last.end },
    words: words.map(({ hash }) => hash),
    isSentence: sentenceEvidence > SENTENCE_THRESHOLD_BITS,
    sentenceEvidence,
    bits: Math.min(listBits, sentenceBits),
  };
}

/** Splits by the prices of one list. Once the words are known, the list that fits best prices them. */
function readDraw(text: SeenText, lattice: Lattice, layout: Layout, list: WordList): Draw {
  const price = layout.price(list);
  const { pieces, bits } = cheapestSplit(lattice, price);
  const found = pieces.filter(({ kind }) => kind === 'word');
  const { words, joined } = layout.isMarked
    ? joinRuns(text, pieces, price)
    : { words: found, joined: [] };
  const alone = found.filter((word) => words.includes(word));
  return {
    words,
    joined,
    wordLength: found.reduce((sum, word) => sum + spanLength(word), 0),
    bits: bits - alone.reduce((sum, word) => sum + list(word), 0) + drawBits([...alone, ...joined]),
  };
}
