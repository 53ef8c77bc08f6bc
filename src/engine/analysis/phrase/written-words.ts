import { isLetter, isUnmarkedEdge } from '../../text/ascii';
import { spanLength } from '../../text/search';
import type { NormalisedPassword } from '../../text/normalise';
import { classesOnly, UNKNOWN_WORD } from '../lexicon/entry';
import { hashOf } from '../lexicon/fingerprints';
import { wordPiece, type Piece } from '../piece';
import type { Price } from '../split';

/** Shorter runs of letters that spell no word are not meant as one. */
const MIN_FILLER_LENGTH = 2;
/** The last part of a compound gives it its class, but a shorter one is only an ending. */
const MIN_HEAD_LENGTH = 4;
/** The parts have paid for being odd, as the word is about to do again. */
const JOINED_BITS = 5;
/** Fillers such as `aaa` and `efg` all count as the same word. */
const FILLER_HASH = 0;

/**
 * The words as the writer marked them: one for each run of letters, however we had to split it.
 * A run of several pieces becomes a word that we lack, at the price of its parts.
 */
export function joinRuns(
  { plain, lower }: NormalisedPassword,
  pieces: readonly Piece[],
  price: Price,
): { whole: Piece[]; joined: Piece[] } {
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    if (isUnmarkedEdge(plain, piece.start)) runs.at(-1)?.push(piece);
    else runs.push([piece]);
  }

  const whole: Piece[] = [];
  const joined: Piece[] = [];
  for (const run of runs) {
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last) continue;
    if (run.length === 1 && first.kind === 'word') {
      whole.push(first);
      continue;
    }
    const span = { start: first.start, end: last.end };
    if (!isLetter(plain.charCodeAt(span.start)) && first.kind !== 'word') continue;
    if (spanLength(span) < MIN_FILLER_LENGTH) continue;

    const isFiller = run.length === 1 && first.kind !== 'random';
    const hasHead = last.kind === 'word' && spanLength(last) >= MIN_HEAD_LENGTH;
    const word = wordPiece(
      span,
      run.reduce((sum, part) => sum + price(part, undefined), -JOINED_BITS),
      hasHead ? classesOnly(last.entry) : UNKNOWN_WORD,
      isFiller ? FILLER_HASH : hashOf(lower.slice(span.start, span.end)),
    );
    joined.push(word);
  }
  return { whole, joined };
}
