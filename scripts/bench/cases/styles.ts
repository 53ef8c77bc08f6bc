import type { RandomInteger } from '../../../src/engine';
import { pick } from '../../../src/engine/generate/draw';
import { capitalise } from '../../../src/engine/text/ascii';
import { DIGITS, randomString } from './random';

const LEET: Record<string, string> = { a: '4@', e: '3', i: '1!', o: '0', s: '5$', t: '7' };
const BASES =
  `Summer Winter Autumn Sommar Vinter Hosten January August Oktober Monday Fredag Welcome
  Valkommen Changeme Password Losenord Admin Hemligt Jonkoping Huskvarna Sverige Student Qwerty
  Asdfgh Zxcvbnm Qazwsx Abcdef Abcabc Aaaaaa Hejsan Letmein Company Office`.split(/\s+/);

/** What people add to get past a rule about digits and symbols. */
export function ending(random: RandomInteger): string {
  const year = String(1950 + random(80));
  const digits = [
    '1',
    '123',
    '1234',
    year,
    randomString(DIGITS, 1, random),
    randomString(DIGITS, 2, random),
  ];
  return pick(digits, random) + pick(['', '', '', '!', '!', '.', '#', '*', '@'], random);
}

export const SEPARATORS = ['', '-', '.', '_'];

export function joinWords(words: readonly string[], random: RandomInteger): string {
  const separator = pick(['', '', '-', '.', '_', ','], random);
  const written = random(separator ? 4 : 2) === 0 ? words.map(capitalise) : words;
  return capitalise(written.join(separator)) + ending(random);
}

/** One word in four has one of its letters in leet throughout. */
export function wordWithEnding(word: string, random: RandomInteger): string {
  const letter = pick(Object.keys(LEET), random);
  const written = capitalise(word);
  const swapped = written.replaceAll(letter, pick(LEET[letter] ?? letter, random));
  return (random(4) === 0 ? swapped : written) + ending(random);
}

/** Two to four of the usual substitutions, each made throughout. */
export function inLeet(password: string, random: RandomInteger): string {
  let written = password;
  for (let rules = 2 + random(3); rules > 0; rules--) {
    const letter = pick(Object.keys(LEET), random);
    written = written.replaceAll(letter, pick(LEET[letter] ?? letter, random));
  }
  return written;
}

export function pattern(random: RandomInteger): string {
  const base = pick(BASES, random);
  const symbols = randomString('!.#$*@-_', random(3), random);
  const forms = [
    base + ending(random) + symbols,
    base + symbols + ending(random),
    symbols + ending(random) + base,
    base + base + ending(random),
    base + pick(BASES, random) + ending(random),
  ];
  return pick(forms, random);
}
