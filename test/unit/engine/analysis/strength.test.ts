import { describe, expect, test } from 'vitest';
import { sourcesOfKnownEntropy } from '../../../../scripts/bench/cases/known-entropy';
import {
  ALLOWED_CHARACTERS,
  LETTERS_AND_DIGITS,
  randomString,
  SMALL_LETTERS,
} from '../../../../scripts/bench/cases/random';
import { applePassword } from '../../../../scripts/bench/cases/habits';
import { seededRandom } from '../../../../scripts/bench/cases/seeded';
import { mean } from '../../../../scripts/bench/statistics';
import { readEffList } from '../../../../scripts/lexicon/sources/passphrase-lists';
import { pick } from '../../../../src/engine/generate/draw';
import { check, codesOf, engineWith, findingOf, GOOD } from '../engine';

const EFF = readEffList();
const shareWhere = <Item>(items: Item[], holds: (item: Item) => boolean) =>
  items.filter(holds).length / items.length;

describe('words around a stretch that is strong enough alone', () => {
  test.each([
    `${GOOD}-gravel-opossum`,
    `gravel.opossum.${GOOD}`,
    `gravel_opossum_${GOOD}_tunic`,
    `${GOOD}GravelOpossumTunic`,
    `my-password-for-work-is-${GOOD}`,
    'qobfu5-Xidwaq-fodtyp-gravel-opossum',
    'giwhu5-Wenniq-fodtyp-gravel-opossum',
    'garden-niqsah-cuffed-Makzu3-blush',
  ])('%s passes', (password) => expect(codesOf(password)).toEqual([]));

  const random = seededRandom(7);
  test.each<[string, () => string]>([
    ['letters and digits', () => randomString(LETTERS_AND_DIGITS, 12, random)],
    ['any characters', () => randomString(ALLOWED_CHARACTERS, 12, random)],
    ['small letters', () => `K${randomString(SMALL_LETTERS, 14, random)}7`],
    ["Apple's syllables", () => applePassword(random)],
  ])('do not undo random %s', (_, make) => {
    const strong = Array.from({ length: 300 }, make).filter((password) => check(password).ok);
    const withWords = strong.flatMap((password) => [
      [password, pick(EFF, random), pick(EFF, random)].join('-'),
      [pick(EFF, random), pick(EFF, random), password, pick(EFF, random)].join('.'),
    ]);
    expect(shareWhere(withWords, (password) => check(password).ok)).toBeGreaterThanOrEqual(0.98);
  });

  test.each([
    'Otter-violin-lantern-x7Kq',
    'DidYouBuyTomADog1!w',
    'Garden-market-winter-opossum7',
    'giwhu5-Wenniq-gravel-opossum',
    'We-are-going-to-the-lake-on-saturday-48151623',
  ])('but a weak stretch does not save %s', (password) => expect(check(password).ok).toBe(false));
});

test('small edits make small changes', () => {
  const before = check('Jkpg-Vattern-77');
  const after = ['-xq', '-xqz', '-JU', '-al'].map((edit) => check(`Jkpg-Vattern-77${edit}`));
  const bits = after.map((verdict) => verdict.bits);
  expect(after.flatMap(({ findings }) => findings)).toEqual([]);
  expect(Math.min(...bits)).toBeGreaterThan(before.bits);
  expect(Math.max(...bits) - Math.min(...bits)).toBeLessThan(10);
});

test.each([
  'S2o0m2m6ar',
  'V1i9n8t7er!',
  '!5202retniV',
  '321sebmuhT',
  'Sommar26!@JU',
  'Ju_Vinter1987!',
])('%s is a word and a number', (password) =>
  expect(findingOf('predictable', password)).toMatchObject({ detail: 'word' }),
);

test.each(['Tie6each1e', 'Nie8nee5Se', 'Ahgh4ieHoo', 'ooCh2eiNga'])(
  '%s, as pwgen makes, is neither a sentence nor a phrase',
  (password) => expect(codesOf(password).filter((code) => code !== 'predictable')).toEqual([]),
);

test.each(['My1pet2max3is4old', 'We4are8going1to0the3lake'])(
  'digits between the words do not hide %s',
  (password) => {
    expect(codesOf(password)).toContain('readable-sentence');
  },
);

describe("the policy's own terms are known words", () => {
  const engine = engineWith({ organisation: 'Xyzvik', bannedTerms: ['ladok', 'qpide', 'vätgrön'] });
  test.each([
    'Ladok-Qpide26',
    'L4dok-Qp1de26',
    'Edipq-ladok26',
    'Xyzvik#Qpide26',
    'Vaetgroen-Qpide26',
  ])('%s', (password) => {
    expect(codesOf(password, {}, engine)).toContain('predictable');
    expect(check(password, {}, engine).bits).toBeLessThan(check(password).bits - 15);
  });
});

describe('passphrases', () => {
  const sources = sourcesOfKnownEntropy(engineWith());
  const meanBits = (name: string) =>
    mean(Array.from({ length: 200 }, () => check(sources[name]!().password).bits));

  test('six EFF words are rated near their 78 bits', () => {
    expect(Math.abs(meanBits('six EFF words') - 77.5)).toBeLessThan(5);
  });

  test.each([
    'Summer-sun-beach-sea-sand-holiday1',
    'Coffee-table-window-garden-kitchen-flower1',
    'Hund-bil-sommar-kaffe-skola-fotboll1',
  ])('six everyday words rate no higher than our own: %s', (password) => {
    expect(check(password).bits).toBeLessThanOrEqual(meanBits('our English passphrase'));
  });

  test.each([3, 4, 5])(
    '%i random words are counted, and are not also called predictable',
    (count) => {
      const random = seededRandom(count);
      const phrases = Array.from(
        { length: 200 },
        () => `Otter${Array.from({ length: count - 1 }, () => `-${pick(EFF, random)}`).join('')}7`,
      );
      const isCounted = (password: string) => {
        const { findings } = check(password);
        return (
          findings.length === 1 &&
          findings[0]?.code === 'too-few-words' &&
          findings[0].words === count
        );
      };
      expect(shareWhere(phrases, isCounted)).toBeGreaterThanOrEqual(0.97);
    },
  );
});
