import { createHash } from 'node:crypto';
import type { RandomInteger } from '../../../src/engine';

const VALUE_BYTES = 6;

/** The same numbers in every run: a hash of the seed and a counter. The bias is below 2^-24. */
export function seededRandom(seed: number): RandomInteger {
  let counter = 0;
  return (bound) =>
    createHash('sha256').update(`${seed} ${counter++}`).digest().readUIntBE(0, VALUE_BYTES) % bound;
}
