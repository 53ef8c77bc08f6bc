import type { NormalisedPassword } from '../../text/normalise';
import { piece, type AddPiece } from '../piece';
import { capitalBits } from './capitals';

const MIN_LENGTH = 3;
const ECHO_BITS = 4;

/** Stretches that copy an earlier one, in any case: the second half of `Kx7mQkx7mq`. */
export function matchEchoes({ plain, lower }: NormalisedPassword, add: AddPiece): void {
  for (let start = 1; start + MIN_LENGTH <= lower.length; start++) {
    const source = findSource(lower, start);
    if (source < 0) continue;
    const distance = start - source;
    let end = start + MIN_LENGTH;
    while (end < lower.length && lower[end] === lower[end - distance]) end++;

    const isSameCase = plain.startsWith(plain.slice(start + 1, end), source + 1);
    const bits =
      ECHO_BITS +
      Math.log2(start * (end - start)) +
      (isSameCase ? 0 : capitalBits(plain, start, end));
    // The piece before may reach a little way into the copy, as a word does into its plural.
    for (let from = start; from < start + MIN_LENGTH && from + MIN_LENGTH <= end; from++) {
      add(piece('echo', from, end, bits));
    }
    start = end - MIN_LENGTH + 1;
  }
}

/** The nearest earlier place that starts as this one does, or -1. */
function findSource(lower: string, start: number): number {
  return lower.lastIndexOf(lower.slice(start, start + MIN_LENGTH), start - 1);
}
