import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../scripts/bench/cases/seeded';
import { createEngine, GeneratorError } from '../../../src/engine';
import { characterRecipe } from '../../../src/engine/generate/characters';
import { describeFinding } from '../../../src/shared/messages/findings';
import type { CompatiblePolicy, Policy } from '../../../src/shared/policy';
import { check, codesOf, EDUROAM, engineWith, GOOD, LEXICON, POLICY, WORD_LISTS } from './engine';

const NO_CLASSES = { required: [], minClasses: 0 };
const ascii = engineWith({ characters: 'ascii' });
const any = engineWith({ characters: 'any', composition: NO_CLASSES });

describe('characters', () => {
  const refuses = (password: string, engine = engineWith()) =>
    codesOf(password, {}, engine).includes('character-not-allowed');

  it.each([
    ['&', false, false],
    [' ', false, false],
    ['å', true, false],
    ['ж', true, false],
    ['👩‍🔬', true, false],
    ['\u00a0', true, false],
    ['\t', true, true],
    ['\n', true, true],
    ['\0', true, true],
    ['\u007f', true, true],
    ['\u0085', true, true],
    ['\u2028', true, true],
    ['\ud800', true, true],
  ])('%j is refused under ascii: %s, and under any: %s', (character, byAscii, byAny) => {
    for (const password of [character + GOOD, `Kx7mQp${character}2vRt9w`, GOOD + character]) {
      expect([refuses(password), refuses(password, ascii), refuses(password, any)]).toEqual([
        true,
        byAscii,
        byAny,
      ]);
    }
  });

  it('gives composed and decomposed letters the same verdict', () => {
    const password = 'Kx7åQp2ÖRt9é';
    expect(check(password, {}, any)).toMatchObject({ ok: true, length: 12 });
    expect(check(password.normalize('NFD'), {}, any)).toEqual(check(password, {}, any));
  });

  it.each([
    ['like-username', 'ab e rg', { user: { username: 'aberg' } }],
    ['like-username', 'Ås\u200ba', { user: { username: 'aasa' } }],
    ['personal-info', 'B j ö r n', { user: { name: 'Björn Ek' } }],
    ['personal-info', 'Ольга', { user: { name: 'Ольга Ek' } }],
    ['personal-info', '65 01 02 2773', {}],
    ['like-other-password', 'h V 8 j', { otherPassword: 'Zq4hV8j' }],
    ['like-other-password', 'жФщд', { otherPassword: 'ЮжФщдкэ' }],
    ['like-other-password', 'åÄ3ö', { otherPassword: 'Tå Ä3öz'.normalize('NFD') }],
  ])('under any, finds %s in %j and points at it', (code, hidden, context) => {
    const { findings } = check(`Kx7mQp-${hidden}-vRt9w`, context, any);
    expect(findings).toContainEqual(
      expect.objectContaining({ code, start: 7, end: 7 + hidden.length }),
    );
  });

  it('finds a space-separated copy of the other password also where spaces are refused', () => {
    expect(codesOf('Zq 4h V8', { otherPassword: 'Zq 4h V8' })).toContain('like-other-password');
  });

  it('under any, matches a banned term in another script', () => {
    const engine = engineWith({ characters: 'any', bannedTerms: ['Университет'] });
    expect(codesOf('Университет12', {}, engine)).toContain('directory-filter');
  });

  it.each(['p a s s w o r d 1 2 3', 'pass word 1234 5678', 'pass\u200bword\u200b1234567'])(
    'under any, blanks do not hide the known password in %j',
    (password) => {
      expect(check(password, {}, any).ok).toBe(false);
    },
  );
});

describe('composition', () => {
  const CLASS_CODES = /^no-|classes/;

  it.each<[Partial<Policy['composition']>, Policy['characters'], string, string[]]>([
    [{}, 'listed', 'kxqmzpjvrtbw', []],
    [{ required: ['digit'] }, 'listed', 'Kx!mQp-vRt', ['no-digit']],
    [{ required: ['special'] }, 'listed', GOOD, ['no-special']],
    [{ required: ['special'] }, 'listed', `${GOOD}&`, ['no-special']],
    [{ required: ['special'] }, 'ascii', `${GOOD}&`, []],
    [{ required: ['special'] }, 'any', `${GOOD}å`, ['no-special']],
    [{ required: ['special', 'uppercase'] }, 'listed', 'kx7', ['no-uppercase', 'no-special']],
    [{ required: ['uppercase', 'lowercase'] }, 'any', 'Åä7', []],
    [{ required: ['uppercase'] }, 'ascii', 'Åkx7', ['no-uppercase']],
    [{ minClasses: 3 }, 'listed', 'kx7mqp2vrt', ['too-few-classes']],
    [{ minClasses: 3 }, 'listed', 'KX7MQP-VRT', []],
    [{ minClasses: 4 }, 'listed', GOOD, ['too-few-classes']],
    [{ minClasses: 4 }, 'ascii', 'Kx7mQp 2vRt9w', []],
  ])('%j with %s characters finds in %j: %j', (rule, characters, password, codes) => {
    const engine = engineWith({ characters, composition: { ...NO_CLASSES, ...rule } });
    expect(codesOf(password, {}, engine).filter((code) => CLASS_CODES.test(code))).toEqual(codes);
  });

  it.each<Partial<Policy>>([
    { composition: { required: ['special'], minClasses: 0 } },
    { composition: { required: [], minClasses: 4 }, characters: 'any' },
    { composition: { required: ['special'], minClasses: 0 }, specialCharacters: '=?' },
    { composition: { required: ['special'], minClasses: 0 }, specialCharacters: '^' },
  ])('a required symbol is drawn whatever the options: %j', (changes) => {
    const engine = engineWith(changes);
    const { symbols, separators } = engine.limits();
    expect(symbols).toBe(false);
    const options = [
      { kind: 'complex', length: 10, symbols: false, awkward: false },
      { kind: 'eduroam', symbols: false },
      ...separators.map(
        (separator) => ({ kind: 'passphrase', language: 'sv', words: 6, separator }) as const,
      ),
    ] as const;
    for (const option of options) expect(engine.generate(option).password).toMatch(/[^a-z\d]/i);
  });

  it('counts the entropy of a draw with a required symbol exactly', () => {
    const policy: Policy = {
      ...POLICY,
      specialCharacters: '!-',
      composition: { required: [], minClasses: 4 },
    };
    const { entropy } = characterRecipe(policy, { length: 4, symbols: true, awkward: false });
    // One each of 24 capitals, 25 small letters, 8 digits and 2 symbols, in any of 24 orders.
    expect(2 ** entropy).toBeCloseTo(24 * 25 * 8 * 2 * 24, 3);
  });
});

describe('eduroam', () => {
  it.each([
    [7, 9, 9],
    [8, 64, 12],
    [15, 64, 15],
  ])('from %i to %i characters draws %i', (minLength, maxLength, drawn) => {
    const engine = engineWith({ eduroam: { minLength, maxLength } });
    const lengthCodes = (length: number) =>
      codesOf('x'.repeat(length), EDUROAM, engine).filter((code) => /^too-(short|long)/.test(code));
    expect([minLength - 1, minLength, maxLength, maxLength + 1].map(lengthCodes)).toEqual([
      ['too-short'],
      [],
      [],
      ['too-long'],
    ]);
    expect(engine.generate(engine.defaults('eduroam', 'en')).password).toHaveLength(drawn);
  });

  it('may not be the account password where the lengths overlap', () => {
    const engine = engineWith({ eduroam: { minLength: 8, maxLength: 64 } });
    expect(codesOf(GOOD, { ...EDUROAM, otherPassword: GOOD }, engine)).toEqual([
      'like-other-password',
    ]);
  });

  it('with no password of its own, is judged and described as the account', () => {
    const policy: Policy = { ...POLICY, eduroam: { separate: false } };
    const engine = engineWith(policy);
    expect(codesOf(GOOD, { ...EDUROAM, otherPassword: GOOD }, engine)).toEqual([]);
    expect(codesOf('Zq4hV8j', EDUROAM, engine)).toContain('too-short');
    expect(
      describeFinding({ code: 'too-short' }, { kind: 'eduroam', length: 7, policy }, 'en').advice,
    ).toBe('Use at least 10 characters.');
    expect(() => engine.generate(engine.defaults('eduroam', 'en'))).toThrow(GeneratorError);
  });
});

it('judges and draws by a policy object without the later fields as by the built-in one', () => {
  const older: CompatiblePolicy = { ...POLICY };
  for (const field of ['characters', 'composition', 'domains', 'helpdesk']) {
    Reflect.deleteProperty(older, field);
  }
  const data = { lexicon: LEXICON, wordLists: WORD_LISTS, random: seededRandom(1) };
  const [engine, builtIn] = [createEngine(older, data), engineWith()];
  for (const password of [GOOD, 'kx qm å']) {
    expect(check(password, {}, engine)).toEqual(check(password, {}, builtIn));
  }
  const options = builtIn.defaults('complex', 'en');
  expect(engine.generate(options)).toEqual(builtIn.generate(options));
});
