import type { Model } from '../../src/engine/analysis/model';
import {
  WEIGHT_TABLE,
  WEIGHTS,
  type WeightName,
  type Weights,
} from '../../src/engine/analysis/weights';
import type { Case, Term } from './objective';

export type ModelWith = (weights: Weights) => Model;

export interface Parameter {
  name: WeightName;
  range: readonly [min: number, max: number];
}

export const FITTED: Parameter[] = Object.entries(WEIGHT_TABLE).flatMap(([name, weight]) =>
  weight.origin === 'fitted' ? [{ name: name as WeightName, range: weight.range }] : [],
);

/** Each round tries steps of this share of a weight's range. */
const STEPS = [0.1, 0.1, 0.05];
/** A round tries its steps on this many cases of each set: those nearest to a wrong verdict. */
const CASES_PER_SET = 40;
const NEGLIGIBLE_ERROR = 1e-4;
/** A smaller gain is noise, and would only fit the weights to single lines. */
const MIN_GAIN = 0.02;

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

/**
 * Coordinate descent from the middle of each range, so the fitted values in the file play no part.
 * A round judges only some cases and may overshoot, so the best round on all cases is the result.
 */
export function fitWeights(
  terms: readonly Term[],
  modelWith: ModelWith,
  onRound: (loss: number) => void,
  parameters = FITTED,
): Weights {
  let weights = WEIGHTS;
  for (const { name, range } of parameters) {
    weights = { ...weights, [name]: rounded((range[0] + range[1]) / 2) };
  }
  const everWrong = new Set<Case>();
  let lossOf = lossNear(weights, terms, modelWith, everWrong);
  let best = { weights, loss: lossOf(weights) };

  for (const share of STEPS) {
    weights = descend(weights, parameters, share, lossOf);
    lossOf = lossNear(weights, terms, modelWith, everWrong);
    const loss = lossOf(weights);
    onRound(loss);
    if (loss < best.loss) best = { weights, loss };
  }
  return best.weights;
}

/** Moves each weight one step up or down, if that lowers the loss. */
function descend(
  from: Weights,
  parameters: readonly Parameter[],
  share: number,
  lossOf: (trial: Weights) => number,
): Weights {
  let [weights, lowest] = [from, lossOf(from)];
  for (const {
    name,
    range: [min, max],
  } of parameters) {
    for (const direction of [1, -1]) {
      const value = rounded(weights[name] + direction * share * (max - min));
      if (value < min || value > max) continue;
      const trial = { ...weights, [name]: value };
      const loss = lossOf(trial);
      if (loss > lowest - MIN_GAIN) continue;
      [weights, lowest] = [trial, loss];
      break;
    }
  }
  return weights;
}

/**
 * A fast approximation of the loss, exact at `weights`. For other weights, only the cases near a
 * wrong verdict are evaluated again.
 */
function lossNear(
  weights: Weights,
  terms: readonly Term[],
  modelWith: ModelWith,
  everWrong: Set<Case>,
): (trial: Weights) => number {
  const model = modelWith(weights);
  const parts = terms.map((term) => {
    if (!term.isSparse) return { term, active: term.cases, fixedError: 0 };
    const judged = term.cases
      .map((errorOf) => ({ errorOf, error: errorOf(model) }))
      .sort((a, b) => b.error - a.error);
    const active: Case[] = [];
    let fixedError = 0;
    judged.forEach(({ errorOf, error }, at) => {
      if (error > 0.5) everWrong.add(errorOf);
      const isNear = at < CASES_PER_SET && error > NEGLIGIBLE_ERROR;
      if (isNear || everWrong.has(errorOf)) active.push(errorOf);
      else fixedError += error;
    });
    return { term, active, fixedError };
  });

  return (trial) => {
    const trialModel = modelWith(trial);
    let loss = 0;
    for (const { term, active, fixedError } of parts) {
      const error = active.reduce((sum, errorOf) => sum + errorOf(trialModel), fixedError);
      loss += term.loss(error / term.cases.length);
    }
    return loss;
  };
}
