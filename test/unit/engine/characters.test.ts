import { describe, expect, test } from 'vitest';
import { ALLOWED_CHARACTERS, randomString } from '../../../scripts/bench/cases/random';
import { seededRandom } from '../../../scripts/bench/cases/seeded';
import {
  check,
  codesOf,
  EDUROAM,
  engineWith,
  findingOf,
  GOOD,
  GOOD_EDUROAM,
  POLICY,
} from './engine';

const LONG = GOOD + randomString(ALLOWED_CHARACTERS, 300, seededRandom(5));

describe('length', () => {
  test.each([
    [9, ['too-short']],
    [10, []],
    [256, []],
    [257, ['too-long']],
  ])('an account password of %i characters gives %j', (length, codes) => {
    expect(codesOf(LONG.slice(0, length))).toEqual(codes);
  });

  test.each([
    [GOOD_EDUROAM.slice(0, 6), ['too-short']],
    [GOOD_EDUROAM, []],
    [`${GOOD_EDUROAM}w`, ['too-long']],
  ])('the eduroam password %s gives %j, and every character is counted', (password, codes) => {
    expect(codesOf(password, EDUROAM)).toEqual(codes);
    expect(check(password, EDUROAM).length).toBe(password.length);
  });

  test('an empty password lacks everything and is worth nothing', () => {
    expect(codesOf('')).toEqual([
      'too-short',
      'no-uppercase',
      'no-lowercase',
      'no-digit-or-special',
    ]);
    expect(check('')).toMatchObject({ bits: 0, length: 0 });
  });

  test.each([
    ['an emoji', '🙂'],
    ['a family of joined emoji', '👨‍👩‍👧‍👦'],
    ['a flag', '🇸🇪'],
    ['a decomposed å', 'a\u030a'],
  ])('%s counts as one character', (_, character) => {
    expect(check(`Kx7mQp2v${character}`).length).toBe(9);
    expect(codesOf(`Kx7mQp2v${character}`)).toContain('too-short');
  });

  test.each(['a', 'å', '🙂', '\u030a'])('a million of %s are refused unanalysed', (character) => {
    expect(check(character.repeat(1e6))).toMatchObject({
      ok: false,
      findings: [{ code: 'too-long' }],
      bits: 0,
    });
  });

  test('250 symbols get a full verdict', () => {
    expect(codesOf('!@#$%'.repeat(50))).toEqual(
      expect.arrayContaining(['predictable', 'no-uppercase', 'no-lowercase']),
    );
  });

  test("the limits are the policy's", () => {
    const other = engineWith({ account: { minLength: 14, maxLength: 16 }, eduroam: { length: 8 } });
    expect(codesOf(GOOD, {}, other)).toEqual(['too-short']);
    expect(codesOf(LONG.slice(0, 17), {}, other)).toEqual(['too-long']);
    expect(codesOf(`${GOOD_EDUROAM}w`, EDUROAM, other)).toEqual([]);
  });
});

describe('classes', () => {
  test.each([
    ['kx7mqp2vrt9wz', ['no-uppercase']],
    ['KX7MQP2VRT9WZ', ['no-lowercase']],
    ['KxfmQpjvRtgwZ', ['no-digit-or-special']],
    ['Åkx7mqp2vrt9w', ['character-not-allowed', 'no-uppercase']],
    ['åKX7MQP2VRT9W', ['character-not-allowed', 'no-lowercase']],
    ['KxfmQp&jvRtgw', ['character-not-allowed', 'no-digit-or-special']],
  ])('%s gives %j', (password, codes) => {
    expect(codesOf(password)).toEqual(codes);
  });

  test("each of the policy's 23 symbols does in place of a digit", () => {
    const symbols = Array.from('!@#$%()*-[\\]^_`{|}~\'",.');
    expect(Array.from(POLICY.specialCharacters).sort()).toEqual(symbols.sort());
    for (const symbol of symbols) expect(codesOf(`KxfmQp${symbol}jvRtgw`), symbol).toEqual([]);
  });
});

describe('alphabet', () => {
  test.each([
    ...Array.from('&+/:;<=>?€§', (symbol) => [symbol, 'symbol']),
    ...Array.from('åäöÅÄÖ', (letter) => [letter, 'swedish-letter']),
    ...Array.from('éüßЖ字', (letter) => [letter, 'other-letter']),
    ...Array.from('’‘”“´', (quote) => [quote, 'curly-quote']),
    ...Array.from('–—−', (dash) => [dash, 'long-dash']),
    ...Array.from('\u00a0\t\n\u200b\0', (blank) => [blank, 'invisible']),
    [' ', 'space'],
    ['🙂', 'emoji'],
    ['1️⃣', 'emoji'],
  ])('%j is not allowed, and is called %s', (character, detail) => {
    expect(check(`Kx7mQ${character}p2vRt9w`).findings).toEqual([
      { code: 'character-not-allowed', detail, start: 5, end: 6 },
    ]);
  });

  test.each([
    [`${GOOD} `, 12, 13],
    [`${GOOD}\r\n`, 12, 13],
    [`${GOOD}\u00a0 `, 12, 14],
    [` ${GOOD}`, 0, 1],
  ])('white space at an end of %j is pointed out, never trimmed', (password, start, end) => {
    expect(check(password).findings).toEqual([
      { code: 'character-not-allowed', detail: 'edge-space', start, end },
    ]);
  });

  test('a line end that makes an eduroam password too long is named first', () => {
    expect(check(`${GOOD_EDUROAM}\n`, EDUROAM).findings).toMatchObject([
      { detail: 'edge-space' },
      { code: 'too-long' },
    ]);
  });

  test('each kind of stray character is named once', () => {
    expect(check('Kx7&mQå&p2vöRt').findings).toMatchObject([
      { detail: 'symbol', start: 3 },
      { detail: 'swedish-letter', start: 6 },
    ]);
  });

  test('positions count characters as they are seen', () => {
    expect(findingOf('like-username', '👨‍👩‍👧K7lindsaQ2', { user: { username: 'lindsa' } })).toEqual({
      code: 'like-username',
      start: 3,
      end: 9,
    });
  });

  test.each(['Kx7måp2vRt9w', 'Smörgåsbord12'])('%s is the same composed or not', (password) => {
    expect(check(password.normalize('NFD'))).toEqual(check(password.normalize('NFC')));
  });

  test.each(['^', '`', '~'])('the dead key %s is allowed, with a caution', (key) => {
    expect(check(GOOD + key)).toMatchObject({ ok: true, cautions: ['dead-keys'] });
    expect(check(`${GOOD}#`).cautions).toEqual([]);
  });

  test("the symbols are the policy's", () => {
    const other = engineWith({ specialCharacters: '&' });
    expect(codesOf(`${GOOD}&`, {}, other)).toEqual([]);
    expect(check(`${GOOD}^`, {}, other)).toMatchObject({ ok: false, cautions: [] });
  });
});
