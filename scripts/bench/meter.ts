import type { Engine } from '../../src/engine';
import type { GeneratorOptions } from '../../src/shared/generator';
import { readRankedLists } from '../lexicon/sources/passwords';
import {
  ALLOWED_CHARACTERS,
  LETTERS_AND_DIGITS,
  randomPassword,
  randomString,
} from './cases/random';
import { seededRandom } from './cases/seeded';
import { mean } from './statistics';
import { percent, printTable } from './table';

const DRAWS = 500;
const TOP = 100_000;
const DRAWS_FOR_LOWEST = 100_000;

interface Sample {
  password: string;
  entropy: number;
}

export function reportMeter(engine: Engine): void {
  const bitsOf = (password: string): number => engine.check({ password, kind: 'account' }).bits;
  const rows = Object.entries(sources(engine)).map(([name, draw]) => {
    const draws = Array.from({ length: DRAWS }, draw);
    const truth = mean(draws.map(({ entropy }) => entropy));
    const estimate = mean(draws.map(({ password }) => bitsOf(password)));
    return [name, truth.toFixed(1), estimate.toFixed(1), percent(estimate / truth - 1)];
  });
  printTable(
    `The meter, in bits (mean of ${DRAWS} draws)`,
    ['Passwords', 'True', 'Estimate', 'Error'],
    rows,
  );

  const random = seededRandom(4);
  let lowest = Infinity;
  for (let draw = 0; draw < DRAWS_FOR_LOWEST; draw++) {
    lowest = Math.min(lowest, bitsOf(randomPassword(20, random)));
  }
  console.log(
    `The lowest rating among ${DRAWS_FOR_LOWEST} random passwords of 20 characters is ${lowest} bits.`,
  );

  const listed = new Set(readRankedLists().flatMap((list) => list.slice(0, TOP)));
  let highest = 0;
  for (const password of listed) highest = Math.max(highest, bitsOf(password));
  console.log(
    `The highest rating among the ${listed.size} passwords in the top ${TOP} of a list that we ship is ${highest} bits.`,
  );
}

function sources(engine: Engine): Record<string, () => Sample> {
  const random = seededRandom(2);
  const uniform = (alphabet: string, length: number) => (): Sample => ({
    password: randomString(alphabet, length, random),
    entropy: length * Math.log2(alphabet.length),
  });
  const generated = (options: GeneratorOptions) => (): Sample => engine.generate(options);
  return {
    '10 letters and digits': uniform(LETTERS_AND_DIGITS, 10),
    '20 letters and digits': uniform(LETTERS_AND_DIGITS, 20),
    '10 of all allowed characters': uniform(ALLOWED_CHARACTERS, 10),
    '20 of all allowed characters': uniform(ALLOWED_CHARACTERS, 20),
    'our complex password': generated(engine.defaults('complex', 'en')),
    'our eduroam password': generated(engine.defaults('eduroam', 'en')),
    'our Swedish passphrase': generated(engine.defaults('passphrase', 'sv')),
    'our English passphrase': generated(engine.defaults('passphrase', 'en')),
  };
}
