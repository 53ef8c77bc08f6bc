import { isLower, isUpper } from '../../text/ascii';

const FIRST_ONLY_BITS = 0.5;
const ALL_BITS = 3;
const IRREGULAR_BITS = 4;

/** The cost of guessing which letters of a stretch are capitals. */
export function capitalBits(plain: string, start: number, end: number): number {
  let upper = 0;
  let lower = 0;
  for (let at = start; at < end; at++) {
    const code = plain.charCodeAt(at);
    if (isUpper(code)) upper++;
    else if (isLower(code)) lower++;
  }
  if (upper === 0) return 0;
  if (upper === 1 && isUpper(plain.charCodeAt(start))) return FIRST_ONLY_BITS;
  if (lower === 0) return ALL_BITS;
  // Either name the odd ones out, or toss a coin for each letter.
  const letters = upper + lower;
  return IRREGULAR_BITS + Math.min(Math.min(upper, lower) * Math.log2(letters), letters);
}
