import { createMatch, type Matcher } from '../match';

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
const DIGIT_RUN = /\d[\d.,]+/g;

/** The first digits of a well-known number, with or without its decimal sign. */
export const matchFamousNumbers: Matcher = ({ plain }, { weights }, add) => {
  DIGIT_RUN.lastIndex = 0;
  for (let found = DIGIT_RUN.exec(plain); found; found = DIGIT_RUN.exec(plain)) {
    const { 0: run, index } = found;
    if (run.length < weights.minTellingLength) continue;
    for (const number of NUMBERS) {
      if (run[0] !== number[0]) continue;
      const written = /^\d[.,]/.test(run) ? run.slice(0, 2) + number.slice(1) : number;
      let length = 0;
      while (length < run.length && run[length] === written[length]) length++;
      if (length < weights.minTellingLength) continue;
      const cost = weights.sequence + Math.log2(NUMBERS.length * length);
      add(createMatch('sequence', index, index + length, cost));
    }
  }
};
