import type { RandomInteger } from '../../../src/engine';
import { pick } from '../../../src/engine/generate/draw';
import { capitalise } from '../../../src/engine/text/ascii';
import { reverse } from '../../../src/engine/text/search';
import {
  ALLOWED_CHARACTERS,
  DIGITS,
  LETTERS_AND_DIGITS,
  randomString,
  SMALL_LETTERS,
} from './random';
import { ending, SEPARATORS } from './styles';

const ROWS = ['1234567890', 'qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const SHIFTED_ROWS = ['!@#$%^&*()', 'QWERTYUIOP', 'ASDFGHJKL', 'ZXCVBNM'];
const STROKE_LENGTH = 4;

/** Three or four strokes across or down a US keyboard, some with Shift held. */
export function keyboardWalk(random: RandomInteger): string {
  const stroke = (): string => {
    const rows = random(2) ? ROWS : SHIFTED_ROWS;
    const from = random(STROKE_LENGTH);
    const keys = random(2)
      ? rows.map((row) => row.charAt(from))
      : pick(rows, random)
          .slice(from, from + STROKE_LENGTH)
          .split('');
    return (random(2) ? keys : keys.reverse()).join('');
  };
  return Array.from({ length: 3 + random(2) }, stroke)
    .join('')
    .replaceAll('&', '7');
}

/** What the rules of password crackers do to a word. */
export function mangleWord(word: string, random: RandomInteger): string {
  const at = 1 + random(word.length - 1);
  const [head, tail] = [word.slice(0, at), word.slice(at)];
  const forms = [
    head + pick(DIGITS, random) + tail,
    head + pick(DIGITS, random) + tail.slice(1),
    head + tail.slice(1),
    head + capitalise(tail),
    word + word,
    reverse(word),
  ];
  return capitalise(pick(forms, random)) + ending(random);
}

/** A word with the characters of its ending put between its letters. */
export function weave(word: string, random: RandomInteger): string {
  const fillers = ending(random);
  const from = random(2) ? 0 : random(word.length);
  const woven = Array.from(word, (letter, at) => letter + fillers.charAt(at - from)).join('');
  return capitalise(woven) + fillers.slice(word.length - from);
}

/** What people do to make a password they use elsewhere fit one more site. */
export function withSiteName(password: string, site: string, random: RandomInteger): string {
  const name = pick([site, site.toLowerCase(), capitalise(site.toLowerCase())], random);
  const separator = pick([...SEPARATORS, '@', '#'], random);
  return random(4) ? password + separator + name : name + separator + password;
}

export function randomBesideWords(words: readonly string[], random: RandomInteger): string {
  const stretch = random(2)
    ? randomString(LETTERS_AND_DIGITS, 12, random)
    : pick(
        [
          randomString(ALLOWED_CHARACTERS, 12, random),
          randomString(SMALL_LETTERS + DIGITS, 14, random),
        ],
        random,
      );
  const parts = [...words];
  parts.splice(random(parts.length + 1), 0, stretch);
  return parts.join(pick(SEPARATORS, random));
}

/** Our imitation of what Apple's devices suggest: six syllables, one digit and one capital. */
export function applePassword(random: RandomInteger): string {
  const syllable = (): string =>
    ['bcdfghjkmnpqrstvwxz', 'aeiouy', 'bcdfghjkmnpqrstvwxz']
      .map((letters) => randomString(letters, 1, random))
      .join('');
  const groups = Array.from({ length: 3 }, () => syllable() + syllable());
  const withDigit = random(groups.length);
  const written = groups
    .map((group, at) => (at === withDigit ? group.slice(0, -1) + pick(DIGITS, random) : group))
    .join('-');
  const at = random(written.length);
  return written.slice(0, at) + capitalise(written.slice(at));
}
