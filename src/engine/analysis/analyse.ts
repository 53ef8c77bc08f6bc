import { lengthLimits } from '../../shared/policy-rules';
import type { PasswordKind } from '../../shared/verdict';
import { partOf, type NormalisedPassword } from '../text/normalise';
import { withoutCapsLock } from './caps-lock';
import { buildLattice } from './lattice';
import { findListedVariant, type ListedVariant } from './listed-variant';
import { patternOf } from './match';
import { MixedCosts } from './mixed-reading';
import type { Model } from './model';
import type { PhraseReading } from './phrase/layout';
import { readAsPhrase } from './phrase/phrase-reading';
import { describePhrase, type Phrase } from './phrase/phrase';
import { stretchesBetweenWords } from './phrase/stretches';
import { randomBaseline, type RandomBaseline } from './random-baseline';
import { cheapestSegmentation, type Segmentation } from './segmentation';
import { thresholdOf } from './threshold';
import type { Weights } from './weights';

export interface Analysis {
  /** The estimated strength: log2 of the guesses needed, by the cheapest of the readings below. */
  bits: number;
  /** With fewer bits than this, the password is predictable. */
  threshold: number;
  mixed: Segmentation;
  asPhrase: PhraseReading;
  baseline: RandomBaseline;
  /** Set if the password is made of words. */
  phrase: Phrase | undefined;
  /** Set if the password is on a public list, or is a weak variant of one that is. */
  listed: ListedVariant | undefined;
  /** For a phrase: the most bits that a random stretch between its words has as a password of its own. */
  strongestStretch: number;
}

export function analyse(typed: NormalisedPassword, kind: PasswordKind, model: Model): Analysis {
  const analysis = estimate(typed, kind, model);
  if (!analysis.phrase || analysis.asPhrase.isWordsInAnyCase) return analysis;
  for (const span of stretchesBetweenWords(analysis.asPhrase, analysis.threshold, model.weights)) {
    const alone = estimate(partOf(typed, span), kind, model);
    if (!isRandom(alone, model.weights)) continue;
    analysis.strongestStretch = Math.max(analysis.strongestStretch, alone.bits);
  }
  return analysis;
}

/** False for misspelt words, which may cost as much as random characters. */
function isRandom({ phrase, mixed, baseline }: Analysis, { guessedShare }: Weights): boolean {
  if (phrase) return false;
  const guessed = mixed.segments.filter(({ match }) => patternOf(match) === undefined);
  return (
    baseline < Infinity ||
    guessed.reduce((sum, { cost }) => sum + cost, 0) >= guessedShare * mixed.cost
  );
}

function estimate(typed: NormalisedPassword, kind: PasswordKind, model: Model): Analysis {
  const { policy, weights, alphabets } = model;
  const text = withoutCapsLock(typed);
  const lattice = buildLattice(text, model);
  const mixed = cheapestSegmentation(text, lattice, alphabets, new MixedCosts(text, weights));
  const baseline = randomBaseline(text.lower);
  const asPhrase = readAsPhrase(text, lattice, model);
  const phrase = asPhrase.cost < baseline ? describePhrase(asPhrase, lattice, model) : undefined;

  // A too short password has failed already, so its threshold is that of its own length.
  const length = Math.min(text.length, lengthLimits(policy, kind).min);
  const isPassphrase = (phrase?.independentWords ?? 0) >= policy.passphrase.minWords;
  const threshold = thresholdOf(model, length, isPassphrase);
  const listed = findListedVariant(text, lattice, threshold, model);
  const bits = Math.min(mixed.cost, baseline, phrase?.cost ?? Infinity, listed?.cost ?? Infinity);
  return { bits, threshold, mixed, asPhrase, baseline, phrase, listed, strongestStretch: 0 };
}
