import { describe, expect, test } from 'vitest';
import { GeneratorError } from '../../../src/engine';
import { wordSpans, type PassphraseOptions } from '../../../src/shared/generator';
import { check, engine, engineWith, WORD_LISTS } from './engine';

const OPTIONS: PassphraseOptions = { kind: 'passphrase', language: 'en', words: 6, separator: '-' };
const wordsOf = (password: string) =>
  wordSpans(password).map(({ start, end }) => password.slice(start, end).toLowerCase());
const fresh = (options = OPTIONS) => ({ ...engine.generate(options), options, swaps: 0 });

describe.each(['sv', 'en'] as const)('in %s', (language) => {
  test.each(engine.limits().separators)(
    'a swap changes one word, with separator %j',
    (separator) => {
      const before = fresh({ ...OPTIONS, language, separator });
      for (let position = 0; position < 6; position++) {
        const { password } = engine.swapWord(before, position);
        const [old, word] = [wordsOf(before.password), wordsOf(password)[position] ?? ''];
        expect(wordsOf(password)).toEqual(old.with(position, word));
        expect(old).not.toContain(word);
        expect(WORD_LISTS[language]).toContain(word);
        const shape = (text: string) => text.replace(/[a-z]+/g, 'a').replace(/[A-Z]/g, 'A');
        expect(shape(password)).toBe(shape(before.password));
        expect(check(password).ok).toBe(true);
      }
    },
  );
});

test("the new word keeps clear of the user's name and within the policy's length", () => {
  const tight = engineWith({ account: { minLength: 10, maxLength: 38 } });
  const context = { user: { name: 'Per Ann Ing Ter' } };
  let { password } = tight.generate(OPTIONS, context);
  for (let swaps = 0; swaps < 200; swaps++) {
    ({ password } = tight.swapWord({ password, options: OPTIONS, swaps }, swaps % 6, context));
    expect(password).not.toMatch(/per|ann|ing|ter/i);
    expect(password.length).toBeLessThanOrEqual(38);
  }
});

test.each([
  [6, 1, 7],
  [6, 2, 28],
  [6, 3, 84],
  [8, 2, 45],
])('%i words after %i swaps are one of %i ways to choose', (words, swaps, ways) => {
  const drawn = fresh({ ...OPTIONS, words });
  const { entropy } = engine.swapWord({ ...drawn, swaps: swaps - 1 }, 0);
  expect(entropy).toBeCloseTo(drawn.entropy - Math.log2(ways));
});

test('no number of swaps makes the entropy negative', () => {
  expect(engine.swapWord({ ...fresh(), swaps: 1e9 }, 0).entropy).toBe(0);
});

test.each([
  ['a word before the first', {}, -1],
  ['a word after the last', {}, 6],
  ['half a position', {}, 0.5],
  ['a negative number of swaps', { swaps: -1 }, 0],
  ['another separator', { options: { ...OPTIONS, separator: '.' } }, 0],
  ['another number of words', { options: { ...OPTIONS, words: 7 } }, 0],
  ['a complex password', { password: 'Kx7mQp2vRt9w' }, 0],
])('%s is refused', (_, changes, position) => {
  expect(() => engine.swapWord({ ...fresh(), ...changes }, position)).toThrow(GeneratorError);
});
