import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Term } from '../../../scripts/fit/objective';
import { FITTED, fitWeights } from '../../../scripts/fit/search';
import { WEIGHTS_FILE, withValues } from '../../../scripts/fit/weights-file';
import { WEIGHT_TABLE, WEIGHTS } from '../../../src/engine/analysis/weights';
import { model } from '../engine/analysis/model';

test('there are at most 79 weights, and each fitted one lies in its range', () => {
  expect(Object.keys(WEIGHT_TABLE).length).toBeLessThanOrEqual(79);
  const outside = FITTED.filter(
    ({ name, range }) => WEIGHTS[name] < range[0] || WEIGHTS[name] > range[1],
  );
  expect(outside).toEqual([]);
});

test('the search starts in the middle of each range, and moves only what lowers the loss', () => {
  const distanceFromSeven: Term = {
    cases: [({ weights }) => Math.abs(weights.copy - 7)],
    isSparse: false,
    loss: (error) => error,
  };
  const fitted = fitWeights(
    [distanceFromSeven],
    (weights) => ({ ...model, weights }),
    () => {},
    [
      { name: 'copy', range: [0, 10] },
      { name: 'date', range: [100, 200] },
    ],
  );
  expect(fitted).toEqual({ ...WEIGHTS, copy: 7, date: 150 });
});

test('writing the weights changes the fitted values and nothing else', () => {
  const source = readFileSync(WEIGHTS_FILE, 'utf8');
  expect(withValues(source, WEIGHTS)).toBe(source);
  expect(withValues(source, { ...WEIGHTS, sentence: -1.25 })).toBe(
    source.replace(` sentence: fitted(${WEIGHTS.sentence},`, ' sentence: fitted(-1.25,'),
  );
});
