import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judgeAttempt } from '../../../../../src/main/guides/change/slips';

const PASSWORD = 'Otter-mill-7-Lamp';

it.each([
  ['otter-mill-7-Lamp', 0, 'capital'],
  ['OTTER-MILL-7-LAMP', 1, 'small'],
  ['Oter-mill-7-Lamp', 2, 'missing'],
  ['Ottermill-7-Lamp', 5, 'missing'],
  ['Otter-mill-7-Lap', 15, 'missing'],
  ['Ottter-mill-7-Lamp', 3, 'extra'],
  [' Otter-mill-7-Lamp', 0, 'extra'],
  ['Otter-mill-7-Lamp ', 17, 'extra'],
  ['Otter mill 7 Lamp', 5, 'wrong'],
  ['Otter-mill-8-Lamp', 11, 'wrong'],
  ['Otter-mill-7-Lamb', 16, 'wrong'],
  ['Otetr-mill-7-Lamp', 2, 'wrong'],
  ['Ötter-mill-7-Lamp', 0, 'wrong'],
  ['Oter-mill-7-lamb', 2, 'missing'],
  ['Otter-mi', 8, 'unfinished'],
  ['', 0, 'unfinished'],
])('%j first slips at %i: %s', (attempt, position, slip) => {
  expect(judgeAttempt(PASSWORD, attempt)).toEqual({ correct: false, position, slip });
});

it('accepts the password and nothing else, and points at the first difference', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'A', '-'), maxLength: 4 });
  const property = fc.property(text, text, (password, attempt) => {
    const result = judgeAttempt(password, attempt);
    expect(result.correct).toBe(password === attempt);
    if (result.correct) return;
    expect(attempt.slice(0, result.position)).toBe(password.slice(0, result.position));
    expect(attempt[result.position]).not.toBe(password[result.position]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
