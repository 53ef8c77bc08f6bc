import { describe, expect, test } from 'vitest';
import { isValidPersonnummer } from '../../../src/main/policy';
import type { UserDetails } from '../../../src/shared/verdict';
import { check, codesOf, EDUROAM, findingOf, GOOD, GOOD_EDUROAM, stretchOf } from './engine';

/** Sets the stretch among characters that are fine in themselves. */
const around = (stretch: string): string => `Xq#vK${stretch}Wz%hJ`;

describe('username', () => {
  test.each([
    ['contained', 'lindsa', 'lindsa'],
    ['in capitals', 'lindsa', 'LINDSA'],
    ['reversed', 'lindsa', 'asdnil'],
    ['in leet', 'lindsa', 'l1nd$4'],
    ['with a letter changed', 'lindsa', 'linxsa'],
    ['with a letter added', 'lindsa', 'linxdsa'],
    ['with a letter dropped', 'lindsa', 'lidsa'],
    ['given as an address', 'lindsa@ju.se', 'lindsa'],
    ['given with a domain', 'DOMAIN\\lindsa', 'lindsa'],
    ['without its full stop', 'sara.lind', 'saralind'],
    ['of three letters', 'sli', 'sli'],
  ])('%s', (_, username, stretch) => {
    expect(stretchOf('like-username', around(stretch), { user: { username } })).toBe(stretch);
  });

  test.each([
    ['two edits away', 'lindsa', 'lxnxsa'],
    ['of two letters', 'sl', 'sl'],
    ['only its domain', 'DOMAIN\\lindsa', 'domain'],
    ['empty', '', 'lindsa'],
  ])('not when %s', (_, username, stretch) => {
    expect(codesOf(around(stretch), { user: { username } })).not.toContain('like-username');
  });
});

describe('personal details', () => {
  const user: UserDetails = {
    name: 'Åsa-Karin Sjöström',
    personnummer: '19650102-2773',
    phone: '+46 70-174 06 05',
    words: ['Fido', 'Visingsö'],
  };

  test.each([
    ['name', ['asa', 'aasa', 'KARIN', 'k4rin', 'nirak', 'sjostrom', 'sjoestroem', 'Sj0str0m']],
    ['personnummer', ['196501022773', '650102-2773', '6501022773', '2773']],
    ['birth-date', ['650102', '19650102', '1965-01-02', '020165', '02.01.1965']],
    ['phone', ['0701740605', '070-1740605', '46701740605', '1740605']],
    ['word', ['fido', 'F1d0', 'visingso', 'visingsoe']],
  ])('%s', (detail, stretches) => {
    for (const stretch of stretches) {
      expect(findingOf('personal-info', around(stretch), { user }), stretch).toEqual({
        code: 'personal-info',
        detail,
        start: 5,
        end: 5 + stretch.length,
      });
    }
  });

  test('details that the password does not hold change nothing', () => {
    expect(check(GOOD, { user })).toEqual(check(GOOD));
  });

  test('a name part counts inside a word, as in Active Directory', () => {
    const phrase = 'Otter-paper-lantern-gravel-mitten-plum7';
    expect(codesOf(phrase)).toEqual([]);
    expect(stretchOf('personal-info', phrase, { user: { name: 'Per Ek' } })).toBe('per');
  });

  test('a name part of two letters does not count', () => {
    expect(codesOf(around('ek'), { user: { name: 'Per Ek' } })).toEqual([]);
  });

  test('they count for eduroam too', () => {
    expect(codesOf('Qfido7#', { ...EDUROAM, user })).toContain('personal-info');
  });

  test.each(['199001012385', '900101-2385', '9001012385', '196801642395'])(
    'the valid personnummer %s fails with no details given',
    (number) => {
      expect(stretchOf('personal-info', around(number))).toBe(number);
    },
  );

  test('ten digits with a wrong check digit are no personnummer', () => {
    expect(codesOf(around('9001012386'))).not.toContain('personal-info');
  });
});

describe('isValidPersonnummer', () => {
  test.each([
    '196501022773',
    '197503259280',
    '19900101-2385',
    '000229 2399',
    '120211+9150',
    '196801642395',
  ])('accepts %s', (number) => expect(isValidPersonnummer(number)).toBe(true));

  test.each(['', '196501022774', '650102277', '6513022773', '650102x2773', '0000000000'])(
    'refuses %j',
    (number) => expect(isValidPersonnummer(number)).toBe(false),
  );
});

describe('the two passwords are distinct', () => {
  test.each([
    ['cut from it', 'Kx7mQp2'],
    ['a shared run of four', 'H5Qp2vz'],
    ['in another case', 'H5qP2Vz'],
    ['in leet', 'H5KxTmz'],
    ['reversed', 'H5v2pQz'],
    ['a near match with no run of four', 'Kx7#Qp2'],
  ])('%s fails in both directions', (_, eduroam) => {
    expect(codesOf(eduroam, { ...EDUROAM, otherPassword: GOOD })).toContain('like-other-password');
    expect(codesOf(GOOD, { otherPassword: eduroam })).toContain('like-other-password');
  });

  test.each([GOOD_EDUROAM, 'H5Qp2#z'])('%s shares three characters at most', (eduroam) => {
    expect(codesOf(eduroam, { ...EDUROAM, otherPassword: GOOD })).toEqual([]);
    expect(codesOf(GOOD, { otherPassword: eduroam })).toEqual([]);
  });
});
