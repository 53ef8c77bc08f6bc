import { spanLength, type Span } from '../text/search';
import type { SeenText } from '../text/seen';
import { bestRankBits, isGeneratorWord, UNKNOWN_WORD } from './lexicon/entry';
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
/** About the size of each of our own word lists. */
const GENERATOR_LIST_BITS = 12;
/** Lists of only the commonest words, whose draws would otherwise look like running text. */
const COMMON_LIST_BITS = [10, 11, 12];
const OFF_LIST_BITS = 4;
/** Saying which kind of list it was. */
const LIST_CHOICE_BITS = 1;

/** Weighs the two ways in which words come to stand in a row: by chance, or by grammar. */
export function readPhrase(text: SeenText, lattice: Lattice, lexicon: Lexicon): Phrase | undefined {
  const asList = cheapestSplit(lattice, priceAsWordList(text));
  const words = asList.pieces.filter(({ kind }) => kind === 'word');
  const [first, last] = [words[0], words.at(-1)];
  const wordLength = words.reduce((sum, word) => sum + spanLength(word), 0);
  if (!first || !last || words.length < MIN_WORDS || wordLength * 2 <= text.length)
    return undefined;

  const listBits = asList.bits - savingFromKnownList(words);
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

/** What an attacker gains by guessing from our own lists, or from the commonest words only. */
function savingFromKnownList(words: readonly Piece[]): number {
  const saving = (listBits: number, isOnList: (word: Piece) => boolean): number =>
    words.reduce(
      (sum, word) => sum + (isOnList(word) ? listWordBits(word) - listBits : -OFF_LIST_BITS),
      -LIST_CHOICE_BITS,
    );
  return Math.max(
    0,
    saving(GENERATOR_LIST_BITS, ({ entry }) => isGeneratorWord(entry)),
    ...COMMON_LIST_BITS.map((bits) =>
      saving(bits + 0.5, ({ entry }) => entry !== UNKNOWN_WORD && bestRankBits(entry) <= bits),
    ),
  );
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
