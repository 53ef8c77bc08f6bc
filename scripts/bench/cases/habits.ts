import type { RandomInteger } from '../../../src/engine';
import { pick } from '../../../src/engine/generate/draw';
import { capitalise } from '../../../src/engine/text/ascii';
import { DIGITS, randomString } from './random';
import { ending } from './styles';

const ROWS = ['1234567890', 'qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const SHIFTED_ROWS = ['!@#$%^&*()', 'QWERTYUIOP', 'ASDFGHJKL', 'ZXCVBNM'];
const STROKE_LENGTH = 4;

/** Three strokes across or down a US keyboard, some with Shift held. */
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
  return (stroke() + stroke() + stroke()).replaceAll('&', '7');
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
    word.split('').reverse().join(''),
  ];
  return capitalise(pick(forms, random)) + ending(random);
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
