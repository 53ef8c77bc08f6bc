import { endOfLetters, isLetter, isLower, isUnmarkedEdge, isUpper } from '../../text/ascii';
import type { Piece } from '../piece';
import type { Price } from '../split';

/** Whoever marks the edges of some words rarely runs others together, or splits one. */
const AGAINST_MARKS_BITS = 9;
/** The 3 of `MyPetMaxIsOld3` is an ending rather than the e of `olde`. */
const LEET_ENDING_BITS = 3;
/** In a phrase, letters that belong to no word are a last resort. */
const STRAY_LETTER_BITS = 5;
const MIN_MARKED_WORDS = 3;
const MAX_MEAN_WORD_LENGTH = 12;

/** How the writer has set the words apart, if at all. */
export interface Layout {
  isMarked: boolean;
  /** The cost of all but choosing the words: separators, capitals, the ending and so on. */
  dressBits(pieces: readonly Piece[]): number;
  /** Adds that to what a word costs, which is all that the readings as a phrase differ in. */
  price(wordBits: Price): Price;
}

export function readLayout(plain: string): Layout {
  const isMarked = marksWordEdges(plain);
  const afterLetters = endOfLetters(plain);
  // How many capitals up to each place follow a small letter, as the first of a word does.
  const capitalsUpTo = [0];
  for (let at = 1, count = 0; at < plain.length; at++) {
    if (isUpper(plain.charCodeAt(at)) && isLower(plain.charCodeAt(at - 1))) count++;
    capitalsUpTo.push(count);
  }

  function edgeBits({ start, end }: Piece): number {
    const isAgainstMarks =
      isUnmarkedEdge(plain, start) || capitalsUpTo[end - 1] !== capitalsUpTo[start];
    return isMarked && isAgainstMarks ? AGAINST_MARKS_BITS : 0;
  }

  function dress(piece: Piece): number {
    const { kind, bits, start, end } = piece;
    if (kind === 'echo') return Infinity;
    if (kind === 'word')
      return bits + edgeBits(piece) + (end > afterLetters ? LEET_ENDING_BITS : 0);
    const isStray = isLetter(plain.charCodeAt(start)) || isLetter(plain.charCodeAt(end - 1));
    return isStray ? bits + edgeBits(piece) + (end - start) * STRAY_LETTER_BITS : bits;
  }

  return {
    isMarked,
    dressBits: (pieces) => pieces.reduce((sum, piece) => sum + dress(piece), 0),
    price: (wordBits) => (piece, lastWord) =>
      dress(piece) + (piece.kind === 'word' ? wordBits(piece, lastWord) : 0),
  };
}

/** Separators or capitals cut the letters into runs that are about as short as words. */
function marksWordEdges(plain: string): boolean {
  let runs = 0;
  let letters = 0;
  for (let at = 0; at < plain.length; at++) {
    if (!isLetter(plain.charCodeAt(at))) continue;
    letters++;
    if (!isUnmarkedEdge(plain, at)) runs++;
  }
  return runs >= MIN_MARKED_WORDS && letters <= runs * MAX_MEAN_WORD_LENGTH;
}
