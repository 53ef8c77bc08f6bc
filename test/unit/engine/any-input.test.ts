import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PASSWORD_KINDS, type CheckRequest } from '../../../src/shared/verdict';
import { engine } from './engine';

const RUNS = { seed: 1, numRuns: 1500 };

const fragment = fc.constantFrom(
  ...'__proto__ constructor toString Password sommar the och is p4$$ qwerty 2019'.split(' '),
  ...['199001012385', '-', "'", ' ', '\r\n', '\\', '(', '[', '\ud83d', '\u030a', 'İ', 'ß', '🙂'],
);
const anyText = fc.oneof(
  fc.string({ maxLength: 300, size: 'max' }),
  fc.string({ unit: 'binary', maxLength: 40 }),
  fc.string({ unit: 'grapheme', maxLength: 40 }),
  fc.string({ unit: fragment, maxLength: 12 }),
);
const anyRequest: fc.Arbitrary<CheckRequest> = fc.record(
  {
    password: anyText,
    kind: fc.constantFrom(...PASSWORD_KINDS),
    otherPassword: anyText,
    user: fc.record(
      {
        username: anyText,
        name: anyText,
        personnummer: anyText,
        phone: anyText,
        words: fc.array(anyText, { maxLength: 3 }),
      },
      { requiredKeys: [] },
    ),
  },
  { requiredKeys: ['password', 'kind'] },
);

test('no request makes the checker throw, and every verdict is sound', () => {
  const property = fc.property(anyRequest, (request) => {
    const { ok, findings, bits, length } = engine.check(request);
    expect(ok).toBe(findings.length === 0);
    expect(bits).toBeGreaterThanOrEqual(0);
    expect(bits).toBeLessThanOrEqual(length * 7);
    for (const { start, end } of findings) {
      if (start === undefined && end === undefined) continue;
      expect(start).toBeGreaterThanOrEqual(0);
      expect(end).toBeGreaterThan(start ?? NaN);
      expect(end).toBeLessThanOrEqual(length);
    }
  });
  fc.assert(property, RUNS);
});

test('a verdict holds no text but its own fixed words, so no piece of the password', () => {
  const fixedWords = `ok findings cautions bits length code detail words start end dead-keys
    too-short too-long no-uppercase no-lowercase no-digit-or-special character-not-allowed
    like-username personal-info common-password predictable too-few-words readable-sentence
    directory-filter like-other-password space edge-space invisible swedish-letter other-letter
    curly-quote long-dash emoji symbol name personnummer birth-date phone word date repeat sequence
    keyboard plain count repeated ordered theme`.split(/\s+/);
  const property = fc.property(anyRequest, (request) => {
    const texts = JSON.stringify(engine.check(request)).match(/"[^"]*"/g) ?? [];
    expect(fixedWords).toEqual(expect.arrayContaining(texts.map((text) => text.slice(1, -1))));
  });
  fc.assert(property, RUNS);
});

test('one check leaves no trace in the next', () => {
  const property = fc.property(anyRequest, anyRequest, (request, between) => {
    const first = engine.check(request);
    engine.check(between);
    expect(engine.check(request)).toEqual(first);
  });
  fc.assert(property, { ...RUNS, numRuns: 300 });
});
