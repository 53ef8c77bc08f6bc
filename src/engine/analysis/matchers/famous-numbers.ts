import type { NormalisedPassword } from '../../text/normalise';
import { piece, type AddPiece } from '../piece';

/** Pi, e, the golden ratio, the root of 2, Fibonacci, primes, squares and powers of 2. */
const NUMBERS = [
  '314159265358979323846264338327',
  '271828182845904523536028747135',
  '161803398874989484820458683436',
  '141421356237309504880168872420',
  '1123581321345589144233377610',
  '2357111317192329313741434753',
  '149162536496481100121144169',
  '124816326412825651210242048',
];
const MIN_LENGTH = 6;
const CHOICE_BITS = 6;
const DIGIT_RUN = /\d[\d.,]{5,}/g;

/** The first digits of a well-known number, with or without its decimal sign. */
export function matchFamousNumbers({ plain }: NormalisedPassword, add: AddPiece): void {
  for (const { 0: run, index } of plain.matchAll(DIGIT_RUN)) {
    for (const number of NUMBERS) {
      const written = /^\d[.,]/.test(run) ? run.slice(0, 2) + number.slice(1) : number;
      if (written[0] !== number[0]) continue;
      let length = 0;
      while (length < run.length && run[length] === written[length]) length++;
      if (length < MIN_LENGTH) continue;
      add(piece('sequence', index, index + length, CHOICE_BITS + Math.log2(length)));
    }
  }
}
