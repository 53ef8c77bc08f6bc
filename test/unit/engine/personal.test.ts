import { describe, expect, test } from 'vitest';
import { isValidPersonnummer } from '../../../src/engine';
import { foldAccents } from '../../../src/engine/text/accents';
import type { UserDetails } from '../../../src/shared/verdict';
import { check, codesOf, EDUROAM, engine, findingOf, GOOD, GOOD_EDUROAM, spansOf } from './engine';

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
    ['one part of it', 'anna.berg@ju.se', 'Berg'],
    ['one part, in leet', 'JU\\anna_berg', '4nna'],
    ['one part, where capitals mark them', 'AzureAD\\AnnaBerg', 'berg'],
    ['without its digits', 'bean1985', 'bean'],
    ['its short parts, the other way round', 'bo.ek@ju.se', 'Ek_Bo'],
    ['with a rare letter', 'yılmaz', 'yilmaz'],
  ])('%s', (_, username, stretch) => {
    expect(spansOf('like-username', around(stretch), { user: { username } })).toBe(stretch);
  });

  test.each([
    ['two edits away', 'lindsa', 'lxnxsa'],
    ['of two letters', 'sl', 'sl'],
    ['only its domain', 'DOMAIN\\lindsa', 'domain'],
    ['only the domain of its address', 'anna.berg@student.ju.se', 'student'],
    ['only its digits', 'bean.385', '385'],
    ['only a part of two letters', 'anna.ek', 'ek'],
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
    expect(spansOf('personal-info', phrase, { user: { name: 'Per Ek' } })).toBe('per');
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
      expect(spansOf('personal-info', around(number))).toBe(number);
    },
  );

  test('ten digits with a wrong check digit are no personnummer', () => {
    expect(codesOf(around('9001012386'))).not.toContain('personal-info');
  });
});

describe('names', () => {
  test.each([
    ['Yılmaz', ['Yilmaz', 'Yılmaz']],
    ['İPEK IŞIK', ['ipek', 'isik', 'ishik']],
    ['Weiß', ['weiss']],
    ['Þórður Guðmundsson', ['thordur', 'tordur', 'gudmundsson']],
    ['Đorđević', ['dordevic', 'djordjevic']],
    ['Łukasz Sæther', ['lukasz', 'saether', 'sather']],
    ['Nguyễn Əliyev', ['nguyen', 'aliyev', 'eliyev']],
    ['Sjöström', ['sjoestrom', 'sjostroem']],
    ['Sjo\u0308stro\u0308m', ['sjoestroem']],
    ['Ｂｅｒｇ Lind\u00adgren', ['berg', 'lindgren']],
    ['OʼBrien D’Arcy', ['obrien', 'brien', 'darcy']],
    ['Berg, Anna (JTH)', ['berg', 'anna']],
    ['Anna Berg,,,', ['berg']],
    ['JU\\AnnaBerg', ['annaberg', 'anna', 'berg']],
    ['anna.berg@ju.se', ['anna', 'berg']],
    ['Bo Ek', ['Bo.Ek', 'BoEk', 'Ek_Bo', 'b0-3k', 'Bo1974Ek']],
    ['Ek, Bo A.', ['BoEk', 'EkBoA']],
    ['Li Öz Andersson', ['LiOz', 'Li.Oez']],
    ['Yu O', ['YuO']],
  ])('%s', (name, stretches) => {
    for (const stretch of stretches) {
      expect(spansOf('personal-info', around(stretch), { user: { name } })).toBe(stretch);
    }
  });

  test.each(Array.from('-‐‑‒–—―−﹣－'))('the dash %s parts two names', (dash) => {
    const user = { name: `Anna${dash}Karin` };
    expect(spansOf('personal-info', around('karin'), { user })).toBe('karin');
  });

  test('every Latin letter with a capital has a plain spelling', () => {
    const letters = Array.from({ length: 0x1f00 }, (_, code) => String.fromCharCode(code)).filter(
      (letter) => /(?=\p{Script=Latin})\p{Lu}/u.test(letter),
    );
    expect(letters.length).toBeGreaterThan(300);
    // The tone five and the glottal stop stand for no letter.
    expect(letters.filter((letter) => !/^[a-z]+$/.test(foldAccents(letter)))).toEqual(['Ƽ', 'Ɂ']);
  });

  test.each([
    ['Bo Ek', 'Bo'],
    ['Bo Ek', 'BoxEk'],
    ['Bo A Ek', 'boa'],
    ['J. R. Lind', 'jr'],
    ['CAMPUS\\anna', 'campus'],
    ['anna@student.ju.se', 'student'],
  ])('%s is not in %s', (name, stretch) => {
    expect(codesOf(around(stretch), { user: { name } })).not.toContain('personal-info');
  });
});

describe('the birth date', () => {
  test.each([
    ['1985-03-14', ['14.3.1985', '14/3-85', '3-14-1985', '1985.3.14', '14385', '1403', '14.3']],
    ['1985-03-14', ['14mar85', '14Mars1985', '14:e-mars', '1985Mar14', '14m4rs', 'mars85']],
    ['1985-03-14', ["March14th,'85", '14th_of_March_1985', 'March14', 'Mar.1985']],
    ['196501022773', ['2.1.65', '2januari', '02Jan1965', 'January2nd']],
    ['001005', ['5okt2000', 'Oct5', '5.10.00']],
    ['196801642395', ['4jan68', '680164', '680104']],
    ['850314-T238', ['850314', '14mar85']],
    ['850314-XXXX', ['850314']],
  ])('of %s, as %j', (personnummer, stretches) => {
    for (const stretch of stretches) {
      expect(
        findingOf('personal-info', around(stretch), { user: { personnummer } }),
        stretch,
      ).toEqual({ code: 'personal-info', detail: 'birth-date', start: 5, end: 5 + stretch.length });
    }
  });

  test.each(['15.4.1985', '14apr86', 'mar15', 'mars', '143', '85', '914037'])(
    'is not %s',
    (stretch) => {
      const user = { personnummer: '1985-03-14' };
      expect(codesOf(around(stretch), { user })).not.toContain('personal-info');
    },
  );
});

describe('an interim number', () => {
  test.each(['850314T238', '850314-t238', 'T238'])("is found as %s, if the user's", (stretch) => {
    const user = { personnummer: '19850314-T238' };
    expect(spansOf('personal-info', around(stretch), { user })).toBe(stretch);
  });

  test("is found with its hyphen, if anybody else's", () => {
    expect(spansOf('personal-info', around('850314-T238'))).toBe('850314-T238');
    expect(codesOf(around('850314T238'))).not.toContain('personal-info');
  });
});

test.each([
  '070-1740635, 070-1740699',
  '070-174 06 35 070-174 06 99',
  '+46 (0)70 174 06 35 / +46701740699',
  'mobil 0701740635 eller 0701740699 (hem)',
])('each phone number in %j counts', (phone) => {
  for (const stretch of ['0701740635', '070-174.06.99', '46701740699', '740635']) {
    expect(spansOf('personal-info', around(stretch), { user: { phone } })).toBe(stretch);
  }
  expect(codesOf(around('40635'), { user: { phone } })).not.toContain('personal-info');
});

test('details refuse under one random password in two hundred', () => {
  const user = {
    username: 'bo.ek@ju.se',
    name: 'Ek, Bo',
    personnummer: '850304-T238',
    phone: '070-1740635, 070-1740699',
  };
  const options = engine.defaults('complex', 'en');
  const drawn = Array.from({ length: 1000 }, () => engine.generate(options).password);
  expect(drawn.filter((password) => !check(password, { user }).ok).length).toBeLessThan(5);
});

describe('isValidPersonnummer', () => {
  test.each([
    '196501022773',
    '197503259280',
    '19900101-2385',
    '000229 2399',
    '120211+9150',
    '196801642395',
    '650102–2773',
    '850314-T238',
    '19850314t238',
  ])('accepts %s', (number) => expect(isValidPersonnummer(number)).toBe(true));

  test.each([
    '',
    '196501022774',
    '650102277',
    '6513022773',
    '650102x2773',
    '0000000000',
    '851314-T238',
  ])('refuses %j', (number) => expect(isValidPersonnummer(number)).toBe(false));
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
