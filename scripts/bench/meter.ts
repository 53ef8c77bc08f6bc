import type { Engine } from '../../src/engine';
import { readRankedLists } from '../lexicon/sources/passwords';
import { sourcesOfKnownEntropy } from './cases/known-entropy';
import { randomPassword } from './cases/random';
import { seededRandom } from './cases/seeded';
import { mean } from './statistics';
import { percent, printTable } from './table';

const SAMPLES = 500;
const TOP = 100_000;
const SAMPLES_FOR_LOWEST = 100_000;

export function reportMeter(engine: Engine): void {
  const bitsOf = (password: string): number => engine.check({ password, kind: 'account' }).bits;
  const rows = Object.entries(sourcesOfKnownEntropy(engine)).map(([name, make]) => {
    const samples = Array.from({ length: SAMPLES }, make);
    const truth = mean(samples.map(({ entropy }) => entropy));
    const estimate = mean(samples.map(({ password }) => bitsOf(password)));
    return [name, truth.toFixed(1), estimate.toFixed(1), percent(estimate / truth - 1)];
  });
  printTable(
    `The meter, in bits (mean of ${SAMPLES} samples)`,
    ['Passwords', 'True', 'Estimate', 'Error'],
    rows,
  );

  const random = seededRandom(4);
  let lowest = Infinity;
  for (let count = 0; count < SAMPLES_FOR_LOWEST; count++) {
    lowest = Math.min(lowest, bitsOf(randomPassword(20, random)));
  }
  console.log(
    `The lowest rating among ${SAMPLES_FOR_LOWEST} random passwords of 20 characters is ${lowest} bits.`,
  );

  const listed = new Set(readRankedLists().flatMap((list) => list.slice(0, TOP)));
  let highest = 0;
  for (const password of listed) highest = Math.max(highest, bitsOf(password));
  console.log(
    `The highest rating among the ${listed.size} passwords in the top ${TOP} of a list that we ship is ${highest} bits.`,
  );
}
