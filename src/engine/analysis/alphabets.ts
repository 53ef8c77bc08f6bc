import { isDigit } from '../text/ascii';
import type { Weights } from './weights';

/** A set of characters that a run may be guessed from, one character at a time. */
export interface Alphabet {
  kind: 'random' | 'affix';
  /**
   * The cost of choosing this alphabet for the first run. For later runs, the penalty includes it.
   */
  prior: number;
  /** By character code, and infinite outside the alphabet. See `costIndex`. */
  costs: Float64Array;
}

export const LETTER_COUNT = 26;
export const DIGIT_COUNT = 10;
export const PRINTABLE_COUNT = 95;
const COMMON_SYMBOLS = '!.-_#@*$? ';
const NOT_ASCII = 127;

/** All characters outside ASCII share the last place in a table of costs. */
export const costIndex = (code: number): number => (code < NOT_ASCII ? code : NOT_ASCII);

/** The cost of a digit or symbol that a person has chosen. */
export function affixCost(code: number, weights: Weights): number {
  if (isDigit(code)) return Math.log2(DIGIT_COUNT);
  const isCommon = COMMON_SYMBOLS.includes(String.fromCharCode(code));
  return isCommon ? weights.commonSymbol : weights.rareSymbol;
}

export function createAlphabets(weights: Weights): Alphabet[] {
  const costsOf = (members: RegExp, cost: (code: number) => number): Float64Array =>
    Float64Array.from({ length: NOT_ASCII + 1 }, (_, code) =>
      members.test(String.fromCharCode(code)) ? cost(code) : Infinity,
    );
  const uniform = (members: RegExp, size: number, prior: number): Alphabet => ({
    kind: 'random',
    prior,
    costs: costsOf(members, () => Math.log2(size)),
  });
  return [
    { kind: 'affix', prior: 0, costs: costsOf(/[^a-z\x7f]/i, (code) => affixCost(code, weights)) },
    uniform(/[a-f\d]/, 16, weights.smallAlphabet),
    uniform(/[a-z]/, LETTER_COUNT, weights.smallAlphabet),
    uniform(/[a-z\d]/, LETTER_COUNT + DIGIT_COUNT, weights.smallAlphabet),
    uniform(/[a-z\d]/i, 2 * LETTER_COUNT + DIGIT_COUNT, 0),
    uniform(/./s, PRINTABLE_COUNT, 0),
  ];
}
