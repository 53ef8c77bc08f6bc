import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeCases } from '../../../scripts/bench/cases';
import { ALLOWED_CHARACTERS, randomString } from '../../../scripts/bench/cases/random';
import { seededRandom } from '../../../scripts/bench/cases/seeded';
import { mean } from '../../../scripts/bench/statistics';
import { measureSteadiness } from '../../../scripts/bench/steadiness';
import { readRankedLists } from '../../../scripts/lexicon/sources/passwords';
import { invertCase } from '../../../src/engine/analysis/caps-lock';
import { check, codesOf, engine, engineWith } from './engine';

/** The made sentences are few and chosen to be hard, and some phrases have no marks between words. */
const FLOORS: [RegExp, number][] = [
  [/sentence|in-leet/, 0.9],
  [/with-digits/, 0.96],
  [
    /short-random-phrase|commonest|eduroam|phrase-foreign|small-letters|shortest|beside-words/,
    0.98,
  ],
  [/./, 0.99],
];

const CASES = makeCases();

test.each(CASES)('$name is judged correctly', ({ name, kind, shouldPass, passwords }) => {
  const correct = passwords.filter((password) => check(password, { kind }).ok === shouldPass);
  const floor = FLOORS.find(([sets]) => sets.test(name))?.[1] ?? NaN;
  expect(correct.length / passwords.length).toBeGreaterThanOrEqual(floor);
});

test('Caps Lock changes neither verdict nor bits, and bits are never negative', () => {
  const made = fc
    .tuple(fc.constantFrom(...CASES), fc.nat(999))
    .map(([{ kind, passwords }, at]) => ({ kind, password: passwords[at] ?? '' }));
  const anyText = fc.record({
    kind: fc.constant('account' as const),
    password: fc.string({ maxLength: 30, size: 'max' }),
  });
  const property = fc.property(fc.oneof(made, anyText), ({ kind, password }) => {
    const { ok, bits } = check(password, { kind });
    expect(check(invertCase(password), { kind })).toMatchObject({ ok, bits });
    expect(bits).toBeGreaterThanOrEqual(0);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test.each(CASES.filter(({ name }) => name.startsWith('account-reject-word')))(
  'at most one in a hundred of $name is called a sentence',
  ({ passwords }) => {
    const called = passwords.filter((password) => codesOf(password).includes('readable-sentence'));
    expect(called.length / passwords.length).toBeLessThanOrEqual(0.01);
  },
);

test.each([7, 10, 20, 64])('the meter is within 10%% on %i random characters', (length) => {
  const random = seededRandom(length);
  const estimates = Array.from(
    { length: 200 },
    () => check(randomString(ALLOWED_CHARACTERS, length, random)).bits,
  );
  const entropy = length * Math.log2(ALLOWED_CHARACTERS.length);
  expect(Math.abs(mean(estimates) / entropy - 1)).toBeLessThan(0.1);
});

test.each(['sv', 'en'] as const)(
  'the meter is within 10%% on our passphrases in %s',
  (language) => {
    const engine = engineWith();
    const ratios = Array.from({ length: 200 }, () => {
      const { password, entropy } = engine.generate(engine.defaults('passphrase', language));
      return check(password).bits / entropy;
    });
    expect(Math.abs(mean(ratios) - 1)).toBeLessThan(0.1);
  },
);

test('nothing in the top 100,000 of a list that we ship passes, or is rated above 30 bits', () => {
  const listed = new Set(readRankedLists().flatMap((list) => list.slice(0, 100_000)));
  const overrated = [...listed].filter((password) => {
    const { ok, bits } = check(password);
    return ok || bits > 30;
  });
  expect(listed.size).toBeGreaterThan(100_000);
  expect(overrated).toEqual([]);
});

test('typing random characters after a weak password rarely turns a pass back, and ends in one', () => {
  const weak = CASES.filter(({ name }) =>
    /^account-reject-(?:word|patterns|site)/.test(name),
  ).flatMap(({ passwords }) => passwords.slice(0, 200));
  const { turnsBack, passesInTheEnd } = measureSteadiness(weak, engine.check);
  expect(turnsBack).toBeLessThanOrEqual(0.02);
  expect(passesInTheEnd).toBeGreaterThanOrEqual(0.95);
});
