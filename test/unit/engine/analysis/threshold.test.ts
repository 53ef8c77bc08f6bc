import { describe, expect, test } from 'vitest';
import { randomString, SMALL_LETTERS } from '../../../../scripts/bench/cases/random';
import { seededRandom } from '../../../../scripts/bench/cases/seeded';
import { analyse } from '../../../../src/engine/analysis/analyse';
import type { Policy } from '../../../../src/shared/policy';
import type { PasswordKind } from '../../../../src/shared/verdict';
import { check, codesOf, engineWith, GOOD } from '../engine';
import { modelWith, NIST, textOf } from './model';

const LONG = GOOD + 'Hd4sZ8bNf3';
const FOUR_WORDS = 'Otter-violin-lantern-gravel7';
const minLength = (length: number): Partial<Policy> => ({
  account: { minLength: length, maxLength: 256 },
});

test.each<[string, Partial<Policy>, PasswordKind, string, number]>([
  ["JU's account password", {}, 'account', LONG, 51.5],
  ["JU's eduroam password", {}, 'eduroam', 'Zq4hV8j', 33.7],
  ['a shorter minimum', minLength(8), 'account', LONG, 39.6],
  ['a longer minimum, up to the ceiling', minLength(20), 'account', LONG, 60],
  ['no class rules', { composition: NIST.composition }, 'account', LONG, 39],
  ['NIST', NIST, 'account', LONG, 60],
  ['a range for eduroam', { eduroam: { minLength: 8, maxLength: 63 } }, 'eduroam', LONG, 39.6],
  ['a passphrase of fewer words', { passphrase: { minWords: 4 } }, 'account', FOUR_WORDS, 36],
  ['fewer words, and no passphrase', { passphrase: { minWords: 4 } }, 'account', LONG, 51.5],
])('the threshold for %s', (_, changes, kind, password, threshold) => {
  expect(analyse(textOf(password), kind, modelWith(changes)).threshold).toBeCloseTo(threshold, 1);
});

test('a policy of four words takes four random words, but no weaker password than before', () => {
  const engine = engineWith({ passphrase: { minWords: 4 } });
  expect(codesOf(FOUR_WORDS, {}, engine)).toEqual([]);
  expect(codesOf('Flimberwonk42', {}, engine)).toEqual(['predictable']);
});

describe('under a policy of 15 characters of any kind', () => {
  const engine = engineWith(NIST);
  const codes = (password: string) => codesOf(password, {}, engine);

  test('random small letters pass', () => {
    const random = seededRandom(15);
    const passwords = Array.from({ length: 500 }, () => randomString(SMALL_LETTERS, 15, random));
    expect(passwords.filter((password) => codes(password).length > 0).length).toBeLessThanOrEqual(
      5,
    );
  });

  test.each([
    'gravel opossum tunic walrus ember quilt',
    'räka fjäll spöke lykta tvål möbel',
    'Kx7mQp2 vRt9wåÖ',
    'жФщдЮкэЦбъЫнгШя',
    '韭句妒烤沸賊表龍鬱齒麥鹽礦饒贏',
    '🐙🚲🍋🎻🧲🌋🦉🪁🧀🚀🎲🌵🐝🔔🧊',
  ])('%s passes', (password) => expect(codes(password)).toEqual([]));

  test.each([
    'jag älskar min katt över allt annat',
    'jag älskar min katt över allt annat'.normalize('NFD'),
    'jag  älskar  min  katt  över  allt',
    'j a g ä l s k a r m i n k a t t',
    'i\u00a0love\u00a0my\u00a0cat\u00a0more\u00a0than\u00a0anything',
    'Vi åker till fjällen, om vädret är bra.',
    'я не знаю что ты хочешь мне сказать',
  ])('%s is a sentence', (password) => expect(codes(password)).toContain('readable-sentence'));

  test.each([
    'pass word 1234 5678',
    'p a s s w o r d 1 2 3',
    'pass\u200bword\u200b1234567',
    'pässwörd1234567',
    'lösenord 123456',
    'Sommar 2024 !!!!',
    'password       ',
  ])('%s is a known password', (password) => expect(codes(password)).toContain('common-password'));

  test.each([
    'åäöåäöåäöåäöåäö',
    '😀'.repeat(15),
    'qwertyuiopåasdfghjklöä',
    'Jönköping University 2026',
  ])('%s is predictable', (password) => expect(codes(password)).toContain('predictable'));

  test('accents and spaces add little strength', () => {
    const bits = (password: string) => check(password, {}, engine).bits;
    expect(bits('räka fjäll spöke lykta')).toBeCloseTo(bits('raka-fjall-spoke-lykta'));
  });
});
