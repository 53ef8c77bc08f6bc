import { isLower, isUpper } from '../text/ascii';
import { isUsualLeet } from '../text/leet';
import type { Weights } from './weights';

/**
 * The cost of guessing which letters of a stretch are capitals. `first` is the place of the word's
 * first letter, which is the last of the stretch if the word is written backwards.
 */
export function capitalCost(
  plain: string,
  start: number,
  end: number,
  weights: Weights,
  first = start,
): number {
  let upper = 0;
  let lower = 0;
  for (let at = start; at < end; at++) {
    const code = plain.charCodeAt(at);
    if (isLower(code)) lower++;
    else if (isUpper(code)) upper++;
  }
  if (upper === 0) return 0;
  // A first capital is what policies ask for, so an attacker tries it first.
  if (upper === 1 && (isUpper(plain.charCodeAt(start)) || isUpper(plain.charCodeAt(first))))
    return 0;
  if (lower === 0) return weights.allCapitals;
  // An attacker either places the letters of the rarer case, or tries both cases of every letter.
  const letters = upper + lower;
  return weights.irregularCapitals + Math.min(Math.min(upper, lower) * Math.log2(letters), letters);
}

/**
 * The cost of reading the digit or symbol at `at` as `letter`. The substitution is paid for once,
 * and that cost is divided among the symbol's occurrences.
 */
export function leetCost(lower: string, at: number, letter: number, weights: Weights): number {
  const symbol = lower.charCodeAt(at);
  let uses = 0;
  let isPartial = false;
  for (let place = 0; place < lower.length; place++) {
    const code = lower.charCodeAt(place);
    if (code === symbol) uses++;
    else if (code === letter) isPartial = true;
  }
  const rule = weights.leetRule + (isUsualLeet(symbol) ? 0 : weights.rareLeetRule);
  return rule / uses + (isPartial ? weights.partialLeet : 0);
}
