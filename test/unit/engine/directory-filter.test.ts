import { describe, expect, test } from 'vitest';
import { codesOf, EDUROAM, engineWith, spansOf } from './engine';

const isRefused = (password: string, bannedTerms: string[], name?: string): boolean =>
  codesOf(password, { user: { name } }, engineWith({ bannedTerms })).includes('directory-filter');

describe("Microsoft's worked examples", () => {
  test.each([
    ['Bl@nK', ['blank'], true],
    ['abcdeg', ['abcdef'], true],
    ['abcdefg', ['abcdef'], true],
    ['abcde', ['abcdef'], true],
    ['C0ntos0Blank12', ['contoso', 'blank'], true],
    ['ContoS0Bl@nkf9!', ['contoso', 'blank'], false],
  ])('%s with %j banned: refused is %s', (password, banned, refused) => {
    expect(isRefused(password, banned)).toBe(refused);
  });

  test('p0LL23fb is refused for someone called Poll, and for nobody else', () => {
    expect(isRefused('p0LL23fb', [], 'Poll')).toBe(true);
    expect(isRefused('p0LL23fb', [], 'Anna')).toBe(false);
  });
});

describe('the directory filter', () => {
  test.each([
    ['J0nk0ping#7q', 'J0nk0ping'],
    ['7Hogskolen#', 'Hogskolen'],
    ['EduroamPassword12', 'Eduroam'],
  ])("%s holds too little besides the policy's banned terms", (password, term) => {
    expect(spansOf('directory-filter', password)).toBe(term);
  });

  test('a term and four more characters score five', () => {
    expect(codesOf('J0nk0ping#7qZ')).not.toContain('directory-filter');
  });

  test('a banned term may be written with å, ä or ö', () => {
    expect(isRefused('Granna#7', ['Gränna'])).toBe(true);
  });

  test("an organisation's name of four letters is refused anywhere", () => {
    const other = engineWith({ organisation: 'Contoso' });
    expect(codesOf('Xq#vKc0ntosoWz%hJ', {}, other)).toContain('directory-filter');
    expect(codesOf('Xq#vKjuWz%hJ')).toEqual([]);
  });

  test('it does not judge eduroam passwords', () => {
    expect(codesOf('Edur0am')).toContain('directory-filter');
    expect(codesOf('Edur0am', EDUROAM)).not.toContain('directory-filter');
  });
});
