import type { Checker } from '../../src/engine/check';
import type { GuessNumber } from './corpus';
import { median } from './statistics';
import { percent, printTable } from './table';

/** An estimate is counted as wrong when it is off by a factor of more than 100. */
export const TOLERANCE_BITS = Math.log2(100);

export function reportGuessNumbers(lines: readonly GuessNumber[], check: Checker): void {
  if (lines.length === 0) return;
  const errors = lines.map(
    ({ password, bits }) => check({ password, kind: 'account' }).bits - bits,
  );
  const share = (isOff: (error: number) => boolean): string =>
    percent(errors.filter(isOff).length / errors.length);
  printTable(
    'The estimate against the guesses that a real attack needed',
    ['Passwords', 'Over 100 times too high', 'Over 100 times too low', 'Median error, bits'],
    [
      [
        String(lines.length),
        share((error) => error > TOLERANCE_BITS),
        share((error) => error < -TOLERANCE_BITS),
        median(errors).toFixed(1),
      ],
    ],
  );
}
