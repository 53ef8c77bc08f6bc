import { analyse } from '../../src/engine/analysis/analyse';
import type { Model } from '../../src/engine/analysis/model';
import { hasRoomForPassphrase } from '../../src/engine/rules/passphrase';
import { normalise, type NormalisedPassword } from '../../src/engine/text/normalise';
import type { PasswordKind } from '../../src/shared/verdict';
import type { Sample, Sources } from '../bench/cases/known-entropy';
import { sample, type CaseSet, type GuessNumber } from '../bench/corpus';
import { TOLERANCE_BITS } from '../bench/guess-numbers';
import { PHRASE_SETS, typeAfter } from '../bench/steadiness';

/** The error that a model makes on one case. */
export type Case = (model: Model) => number;

/** One part of the loss: a function of the mean error over some cases. */
export interface Term {
  cases: Case[];
  /** Whether most cases have no error at all, so that the search can leave them out. */
  isSparse: boolean;
  loss(meanError: number): number;
}

/**
 * Smooths the loss: a correct verdict this many bits from the threshold counts as about a quarter
 * of an error.
 */
const SOFTNESS_BITS = 1;
/** Below this share of errors, a set has little more to gain. */
const GOOD_ENOUGH = 0.004;
/** An estimate that is too high does more harm than one that is too low. */
const TOO_HIGH_WEIGHT = 5;
const GUESS_NUMBER_WEIGHT = 35;
const STEADINESS_WEIGHT = 4;
/** Random passwords are few among the sets, but refusing one is the hardest error to excuse. */
const RANDOM_WEIGHT = 1.5;
/** A meter that is off by this share adds 1 to the loss. */
const METER_TOLERANCE = 0.08;
/** How many cases each term takes, from each set, to keep the fit to a minute or two. */
const SAMPLES = { weakWords: 40, weakPhrases: 6, guessNumbers: 1300, meter: 12 };
/** The policy's own example of a readable sentence, as it is and in disguise. */
const POLICY_EXAMPLE = ['MyPetMaxIsOld3', 'Mypetmaxisold3', 'Myp3tm4xis0ld3'];

const sigmoid = (bits: number): number => 1 / (1 + Math.exp(-bits / SOFTNESS_BITS));
const textOf = (password: string): NormalisedPassword => normalise(password, password.length);
const bitsOf = (password: string, model: Model): number =>
  analyse(textOf(password), 'account', model).bits;

/** What the fit minimises: wrong verdicts, unsteady verdicts, and wrong estimates of strength. */
export function objective(
  sets: readonly CaseSet[],
  guessNumbers: readonly GuessNumber[],
  sources: Sources,
): Term[] {
  const weak = sets
    // Most leaked passwords look random and pass, so nothing can be learnt by typing after them.
    .filter(({ name }) => name.startsWith('account-reject') && !name.includes('leaked'))
    .flatMap(({ name, passwords }) =>
      sample(passwords, PHRASE_SETS.test(name) ? SAMPLES.weakPhrases : SAMPLES.weakWords),
    );
  return [
    ...sets.map(verdictTerm),
    steadinessTerm(weak),
    sentenceTerm(POLICY_EXAMPLE),
    guessNumberTerm(sample(guessNumbers, SAMPLES.guessNumbers)),
    ...Object.values(sources).map((make) => meterTerm(Array.from({ length: SAMPLES.meter }, make))),
  ].filter(({ cases }) => cases.length > 0);
}

/** The loss is logarithmic, so that halving the errors is worth the same in every set. */
function verdictTerm({ name, kind, shouldPass, passwords }: CaseSet): Term {
  return {
    cases: passwords.map((password) => (model) => {
      const refusal = softRefusal(password, kind, model);
      return shouldPass ? refusal : 1 - refusal;
    }),
    isSparse: true,
    loss: (meanError) =>
      (name.includes('accept-random') ? RANDOM_WEIGHT : 1) * Math.log(meanError + GOOD_ENOUGH),
  };
}

/** One more random character should never bring a password nearer to refusal. */
function steadinessTerm(weak: readonly string[]): Term {
  const pairs = typeAfter(weak).flatMap((steps) =>
    steps.slice(1).map((after, at) => ({ before: steps[at] ?? '', after })),
  );
  return {
    cases: pairs.map(
      ({ before, after }) =>
        (model) =>
          Math.max(softRefusal(after, 'account', model) - softRefusal(before, 'account', model), 0),
    ),
    isSparse: true,
    loss: (meanError) =>
      STEADINESS_WEIGHT * Math.log((meanError * pairs.length) / weak.length + GOOD_ENOUGH),
  };
}

/** These are refused for too few words in any case, but should be refused as sentences. */
function sentenceTerm(passwords: readonly string[]): Term {
  return {
    cases: passwords.map((password) => (model) => {
      const { phrase } = analyse(textOf(password), 'account', model);
      return sigmoid(-(phrase?.sentence?.logOdds ?? -Infinity));
    }),
    isSparse: false,
    loss: (meanError) => meanError * passwords.length,
  };
}

function guessNumberTerm(lines: readonly GuessNumber[]): Term {
  return {
    cases: lines.map(({ password, bits }) => (model) => {
      const error = bitsOf(password, model) - bits;
      return TOO_HIGH_WEIGHT * sigmoid(error - TOLERANCE_BITS) + sigmoid(-error - TOLERANCE_BITS);
    }),
    isSparse: false,
    loss: (meanError) => GUESS_NUMBER_WEIGHT * meanError,
  };
}

function meterTerm(samples: readonly Sample[]): Term {
  return {
    cases: samples.map(
      ({ password, entropy }) =>
        (model) =>
          bitsOf(password, model) / entropy - 1,
    ),
    isSparse: false,
    loss: (meanError) => (meanError / METER_TOLERANCE) ** 2,
  };
}

/** The rules that depend on the weights, with each comparison made smooth. From 0 to 1. */
function softRefusal(password: string, kind: PasswordKind, model: Model): number {
  const { bits, threshold, listed, phrase, strongestStretch } = analyse(
    textOf(password),
    kind,
    model,
  );
  if (listed) return 1;
  const isWeak = sigmoid(threshold - bits);
  if (!hasRoomForPassphrase(model.policy, kind)) return isWeak;

  const isJudgedAsWords = phrase ? sigmoid(threshold - strongestStretch) : 0;
  const hasEnoughWords = (phrase?.independentWords ?? 0) >= model.policy.passphrase.minWords;
  const isBadPhrase = hasEnoughWords ? sigmoid(phrase?.sentence?.logOdds ?? -Infinity) : 1;
  return 1 - (1 - isWeak) * (1 - isJudgedAsWords * isBadPhrase);
}
