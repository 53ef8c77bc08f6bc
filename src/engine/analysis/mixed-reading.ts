import { endOfLetters } from '../text/ascii';
import type { NormalisedPassword } from '../text/normalise';
import { totalCost, type Match, type MatchKind } from './match';
import type { Costs } from './segmentation';
import type { Weights } from './weights';

/** Reads the password as most are made: words, patterns and random characters in any mix. */
export class MixedCosts implements Costs {
  readonly finalRunDiscount = 0;
  readonly beamWidth = 1;
  /** Where the digits and symbols after the last letter begin. */
  readonly ending: number;

  constructor(
    { plain }: NormalisedPassword,
    private readonly weights: Weights,
  ) {
    this.ending = endOfLetters(plain);
  }

  ofMatch(match: Match): number {
    return totalCost(match) + this.penalty(match.kind, match.start);
  }

  /**
   * The cost of guessing a match's kind. The first match is free, so that a single word costs its
   * rank and a single random run its entropy.
   */
  penalty(kind: MatchKind, start: number): number {
    if (start === 0) return 0;
    switch (kind) {
      case 'word':
      case 'woven':
      case 'listed':
        return this.weights.wordPenalty;
      case 'random':
        return this.weights.randomPenalty;
      case 'affix':
      case 'separator':
        return start < this.ending ? this.weights.affixPenalty : this.weights.endingPenalty;
      default:
        return this.weights.patternPenalty;
    }
  }
}
