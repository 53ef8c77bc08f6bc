import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../scripts/bench/cases/seeded';
import { GeneratorError, type Engine } from '../../../src/engine';
import type { GeneratorOptions, Language } from '../../../src/shared/generator';
import { check, engine, engineWith, GOOD, WORD_LISTS } from './engine';

const LANGUAGES: Language[] = ['sv', 'en'];
const COMPLEX = engine.defaults('complex', 'en');
/** What a key gives alone or with Shift, in both the Windows and the Mac layout for Swedish. */
const WITHOUT_ALT_GR = /^[A-Za-z0-9!"#%&/()=+?'*<>,;.:_-]+$/;

function draw(options: GeneratorOptions, count: number, from = engineWith()): string[] {
  return Array.from({ length: count }, () => from.generate(options).password);
}

function everyMixOfOptions(from: Engine): GeneratorOptions[] {
  const { length, words, separators } = from.limits();
  const between = ({ min, max }: { min: number; max: number }): number[] =>
    Array.from({ length: max - min + 1 }, (_, at) => min + at);
  const options: GeneratorOptions[] = [];
  for (const symbols of [true, false]) {
    options.push({ kind: 'eduroam', symbols });
    for (const awkward of [true, false]) {
      for (const n of between(length))
        options.push({ kind: 'complex', length: n, symbols, awkward });
    }
  }
  for (const language of LANGUAGES) {
    for (const n of words ? between(words[language]) : []) {
      for (const separator of separators) {
        options.push({ kind: 'passphrase', language, words: n, separator });
      }
    }
  }
  return options;
}

/** Pearson's test, in standard deviations above what an even draw gives. */
function unevenness(draws: readonly string[], choices: readonly string[]): number {
  const counts = new Map(choices.map((choice) => [choice, 0]));
  for (const drawn of draws) counts.set(drawn, (counts.get(drawn) ?? NaN) + 1);
  const expected = draws.length / choices.length;
  let sum = 0;
  for (const count of counts.values()) sum += (count - expected) ** 2 / expected;
  const freedom = choices.length - 1;
  return (sum - freedom) / Math.sqrt(2 * freedom);
}

describe('the defaults', () => {
  test.each([
    ['complex', 16],
    ['eduroam', 7],
  ] as const)('%s has %i characters, a digit and nothing awkward', (kind, length) => {
    for (const password of draw(engine.defaults(kind, 'en'), 300)) {
      expect(password).toHaveLength(length);
      expect(password).toMatch(/\d/);
      expect(password).not.toMatch(/[Il1O0^`~'"\\|]/);
      expect(password).toMatch(WITHOUT_ALT_GR);
    }
  });

  test('the symbols that need AltGr come back with the awkward ones', () => {
    const drawn = draw({ kind: 'complex', length: 64, symbols: true, awkward: true }, 50).join('');
    expect(Array.from('@$[]{}\\~').filter((symbol) => !drawn.includes(symbol))).toEqual([]);
  });

  test.each(['complex', 'eduroam'] as const)(
    'where every symbol needs AltGr, %s has none until they are asked for',
    (kind) => {
      const odd = engineWith({ specialCharacters: '@$' });
      const options = odd.defaults(kind, 'en');
      expect(draw(options, 100, odd).join('')).toMatch(/^[A-Za-z0-9]+$/);
      expect(odd.limits().symbols).toBe(true);
      expect(draw({ ...options, symbols: true } as GeneratorOptions, 100, odd).join('')).toMatch(
        /@/,
      );
    },
  );

  test.each(LANGUAGES)('a passphrase in %s has six words from its list', (language) => {
    const { password } = engine.generate(engine.defaults('passphrase', language));
    const words = password.slice(0, -1).toLowerCase().split('-');
    expect(new Set(words).size).toBe(6);
    expect(WORD_LISTS[language]).toEqual(expect.arrayContaining(words));
    expect(password).toMatch(/^[A-Z].*\d$/);
  });

  test.each(LANGUAGES)(
    'a passphrase in %s averages 37 characters at most, at 68 bits',
    (language) => {
      const random = seededRandom(1);
      let digitsDrawn = 0;
      const counting = engineWith({}, (bound) => {
        if (bound !== WORD_LISTS[language].length) digitsDrawn++;
        return random(bound);
      });
      const options = counting.defaults('passphrase', language);
      const passwords = draw(options, 2000, counting);
      expect(passwords.join('').length / passwords.length).toBeLessThanOrEqual(37);

      // Each draw that reaches the checker takes one digit, and those it refuses are no choices.
      const passingShare = passwords.length / digitsDrawn;
      expect(counting.generate(options).entropy + Math.log2(passingShare)).toBeGreaterThanOrEqual(
        68,
      );
    },
  );
});

describe('what is generated passes the checker', () => {
  test.each([
    ['the built-in policy', {}],
    ['longer passwords', { account: { minLength: 40, maxLength: 70 }, eduroam: { length: 12 } }],
    ['no symbols', { specialCharacters: '' }],
    ['only symbols that need AltGr', { specialCharacters: '@$[]' }],
    ['eight words', { passphrase: { minWords: 8 } }],
  ])('for every mix of options under %s', (_, changes) => {
    const property = fc.property(fc.integer(), (seed) => {
      const seeded = engineWith(changes, seededRandom(seed));
      for (const options of everyMixOfOptions(seeded)) {
        const kind = options.kind === 'eduroam' ? 'eduroam' : 'account';
        expect(check(seeded.generate(options).password, { kind }, seeded).findings).toEqual([]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3 });
  });

  test('for this user and their other password', () => {
    const context = { user: { name: 'Per Ann Ing Ter', username: 'sta' }, otherPassword: GOOD };
    for (const language of LANGUAGES) {
      for (let count = 0; count < 100; count++) {
        const { password } = engine.generate(engine.defaults('passphrase', language), context);
        expect(password).not.toMatch(/per|ann|ing|ter|sta/i);
        expect(check(password, context).ok).toBe(true);
      }
    }
  });

  test('with the same rating wherever it is pasted', () => {
    for (const password of draw(engine.defaults('passphrase', 'sv'), 20)) {
      expect(check(password, {}, engineWith())).toEqual(check(password));
    }
  });
});

describe('draws are uniform', () => {
  test.each([
    ['capitals', 'ABCDEFGHJKLMNPQRSTUVWXYZ'],
    ['small letters', 'abcdefghijkmnopqrstuvwxyz'],
    ['digits', '23456789'],
    ['symbols', '!#%()*-_,.'],
  ])('among %s', (_, group) => {
    const characters = Array.from(draw(COMPLEX, 2000).join(''));
    const drawn = characters.filter((character) => group.includes(character));
    expect(unevenness(drawn, Array.from(group))).toBeLessThan(4);
  });

  test('in where the digits stand', () => {
    const places = draw(engine.defaults('eduroam', 'en'), 3000).flatMap((password) =>
      Array.from(password.matchAll(/\d/g), ({ index }) => String(index)),
    );
    expect(unevenness(places, Array.from('0123456'))).toBeLessThan(4);
  });

  test.each(LANGUAGES)('among the words in %s', (language) => {
    const options: GeneratorOptions = { kind: 'passphrase', language, words: 12, separator: '-' };
    const words = draw(options, 3000).flatMap((password) =>
      password.slice(0, -1).toLowerCase().split('-'),
    );
    expect(unevenness(words, WORD_LISTS[language])).toBeLessThan(4);
  });
});

describe('the entropy is that of the draw', () => {
  test.each([0, 10])('for characters, %i of them symbols', (symbols) => {
    // 24 capitals, 25 small letters and 8 digits; less the draws that lack one of the three.
    const from = (...sizes: number[]) => sizes.reduce((sum, n) => sum + (n + symbols) ** 7, 0);
    const count = from(57) - from(33, 32, 49) + from(8, 25, 24) - from(0);
    expect(engine.generate({ kind: 'eduroam', symbols: symbols > 0 }).entropy).toBeCloseTo(
      Math.log2(count),
      6,
    );
  });

  test.each(LANGUAGES)('for words in %s', (language) => {
    const { length } = WORD_LISTS[language];
    const count = [0, 1, 2, 3, 4, 5].reduce((product, taken) => product * (length - taken), 8);
    expect(engine.generate(engine.defaults('passphrase', language)).entropy).toBeCloseTo(
      Math.log2(count),
    );
  });
});

describe('what cannot be made is refused', () => {
  test.each<GeneratorOptions>([
    { kind: 'complex', length: 9, symbols: true, awkward: false },
    { kind: 'complex', length: 257, symbols: true, awkward: false },
    { kind: 'complex', length: 12.5, symbols: true, awkward: false },
    { kind: 'complex', length: NaN, symbols: true, awkward: false },
    { kind: 'passphrase', language: 'sv', words: 5, separator: '-' },
    { kind: 'passphrase', language: 'en', words: 6, separator: ' ' },
  ])('%j', (options) => {
    expect(() => engine.generate(options)).toThrow(GeneratorError);
  });

  test('a passphrase where the policy leaves no room', () => {
    const short = engineWith({ account: { minLength: 10, maxLength: 20 } });
    expect(short.limits().words).toBeNull();
    expect(() => short.generate(short.defaults('passphrase', 'sv'))).toThrow(GeneratorError);
  });

  test.each([
    ['complex', { account: { minLength: 1, maxLength: 2 } }],
    ['complex', { account: { minLength: 30, maxLength: 12 } }],
    ['eduroam', { eduroam: { length: 2 } }],
  ] as const)('%s under %j, which no password meets, after few draws', (kind, changes) => {
    const random = seededRandom(1);
    let numbers = 0;
    const impossible = engineWith(changes, (bound) => {
      if (++numbers > 100_000) throw new Error('The generator does not give up.');
      return random(bound);
    });
    expect(() => impossible.generate(impossible.defaults(kind, 'en'))).toThrow(GeneratorError);
  });

  test.each([
    ['stuck', () => 0],
    ['out of range', (bound: number) => bound],
  ])('a random source that is %s', (_, random) => {
    expect(() => engineWith({}, random).generate(COMPLEX)).toThrow(GeneratorError);
  });
});
