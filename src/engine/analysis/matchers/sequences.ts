import type { NormalisedPassword } from '../../text/normalise';
import { forEachPartOfRun, piece, type AddPiece } from '../piece';
import { capitalBits } from './capitals';
import { BITS_PER_RANDOM_CHARACTER } from './characters';

/** `abcd` has one strand, `a1b2c3` two and `Aa1Bb2Cc3` three. */
const MAX_STRANDS = 4;
const MAX_STEP = 2;
const SEQUENCE_BITS = 3;
/** Saying that there is one more strand, and which way it counts. */
const STRAND_BITS = 3;
const OBVIOUS_STARTS = 'a10';
const OBVIOUS_START_BITS = 2;

/** Characters that repeat or count up or down, alone or woven together. */
export function matchSequences(text: NormalisedPassword, add: AddPiece): void {
  const { lower } = text;
  for (let strands = 1; strands <= MAX_STRANDS; strands++) {
    const stepAt = (at: number): number => lower.charCodeAt(at) - lower.charCodeAt(at - strands);
    const maxStep = strands === 1 ? MAX_STEP : 1;
    const minLength = Math.max(2 * strands + 1, 3);

    for (let start = 0; start + minLength <= lower.length; start++) {
      let end = start + strands;
      while (
        Math.abs(stepAt(end)) <= maxStep &&
        (end < start + 2 * strands || stepAt(end) === stepAt(end - strands))
      ) {
        end++;
      }
      if (end - start < minLength) continue;
      offerRun(text, start, end, strands, minLength, add);
      start = end - 2 * strands;
    }
  }
}

function offerRun(
  { plain, lower }: NormalisedPassword,
  start: number,
  end: number,
  strands: number,
  minLength: number,
  add: AddPiece,
): void {
  const period = lower.slice(start, start + strands);
  const kind = lower.startsWith(period, start + strands) ? 'repeat' : 'sequence';
  // Capitals that keep in step with the strands are guessed with the first round.
  const capitals = capitalBits(plain, start, Math.min(end, start + 3 * strands));
  forEachPartOfRun({ start, end }, minLength, (from, to) => {
    let bits = SEQUENCE_BITS + Math.log2(to - from) + capitals + (strands - 1) * STRAND_BITS;
    for (let at = from; at < from + strands; at++) {
      const isObvious = OBVIOUS_STARTS.includes(lower.charAt(at));
      bits += isObvious ? OBVIOUS_START_BITS : BITS_PER_RANDOM_CHARACTER;
    }
    add(piece(kind, from, to, bits));
  });
}
