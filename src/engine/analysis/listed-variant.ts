import type { Span } from '../../shared/span';
import { endOfLetters } from '../text/ascii';
import type { NormalisedPassword } from '../text/normalise';
import { affixCost } from './alphabets';
import type { Lattice } from './lattice';
import { totalCost, type Match } from './match';
import type { Model } from './model';

/** The span is that of the commonest listed password that fits. */
export interface ListedVariant extends Span {
  /** For the whole password, with the digits and symbols around the listed stretch. */
  cost: number;
}

/**
 * The listed password that this one equals, ignoring case, or is a variant of: in leet, or with
 * digits and symbols at either end. A variant that is as strong as the threshold is not reported.
 */
export function findListedVariant(
  { plain, length }: NormalisedPassword,
  lattice: Lattice,
  threshold: number,
  { weights }: Model,
): ListedVariant | undefined {
  const afterLetters = endOfLetters(plain);
  const costOfAffix = (start: number, end: number): number => {
    let cost = start < end ? weights.endingPenalty : 0;
    for (let at = start; at < end; at++) cost += affixCost(plain.charCodeAt(at), weights);
    return cost;
  };

  let commonest: Match | undefined;
  let lowestCost = Infinity;
  // The matcher offers no listed password that starts after the first letter.
  for (const matches of lattice) {
    for (const match of matches ?? []) {
      if (match.kind !== 'listed' || match.end < afterLetters) continue;
      const { start, end } = match;
      const cost = costOfAffix(0, start) + totalCost(match) + costOfAffix(end, length);
      const isExact = end - start === length && match.disguiseCost === 0;
      if (!isExact && cost >= threshold) continue;
      lowestCost = Math.min(lowestCost, cost);
      if (!commonest || totalCost(match) < totalCost(commonest)) commonest = match;
    }
  }
  return commonest && { start: commonest.start, end: commonest.end, cost: lowestCost };
}
