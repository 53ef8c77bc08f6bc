import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ALLOWED_CHARACTERS, randomString } from '../../../scripts/bench/cases/random';
import { seededRandom } from '../../../scripts/bench/cases/seeded';
import { check, codesOf, findingOf } from './engine';

describe('chance that only looks like a pattern passes', () => {
  test.each([
    'J4gB@n3s3aktQZrGm.pj',
    'giwhu5-Wenniq-fodtyp',
    'Xdfc3fea3221a7a0411b32985',
    'QSsz-SMWe-iWDf-pw18',
    'Zvcvmjkckuhnp3',
    'Wagon-drop-down-pickle-orbit-flint7',
    'Awl-drive-dx-judas-beauty-goggle41',
    'Gurke-geige-laterne-kies-handschuh-pflaume7',
    'Kurkku.viulu.lyhty.sora.lapanen.luumu4',
  ])('%s', (password) => expect(codesOf(password)).toEqual([]));

  test("Apple's suggestion is rated near its 71 bits, not as 20 random characters", () => {
    expect(Math.abs(check('giwhu5-Wenniq-fodtyp').bits / 71 - 1)).toBeLessThan(0.1);
  });

  test('words that happen to fit its shape are still words', () => {
    expect(codesOf('Winter-summer-hammer')).toContain('too-few-words');
  });

  test('no random 20 characters are rated under 50 bits', () => {
    const random = seededRandom(20);
    const draw = (): number => check(randomString(ALLOWED_CHARACTERS, 20, random)).bits;
    expect(Math.min(...Array.from({ length: 2000 }, draw))).toBeGreaterThanOrEqual(50);
  });
});

describe('one word is called a word, and priced as one', () => {
  test.each([
    'Geburtstag1987!',
    'Anniversaire2020',
    'Mariposas123!',
    'Arkadaslar1999',
    'Przyjaciel88',
    'Rakkautta2024',
  ])('%s', (password) => {
    expect(codesOf(password).filter((code) => code !== 'common-password')).toEqual(['predictable']);
    expect(check(password).bits).toBeLessThanOrEqual(33);
  });

  test.each(['Konfron9tera', 'Exped8tion', 'Univresity42', 'Parallllel42', 'Bibliotk2024'])(
    'with a slip in it: %s',
    (password) => expect(findingOf('predictable', password)).toMatchObject({ detail: 'word' }),
  );

  test.each(['CarlGustavSvetlana1', 'AnneSophieLindqvist7'])(
    'names are no sentence: %s',
    (password) => {
      expect(check(password).ok).toBe(false);
      expect(codesOf(password)).not.toContain('readable-sentence');
    },
  );
});

describe('words that come to mind together', () => {
  test.each([
    'Lorem-ipsum-dolor-sit-amet-consectetur1',
    'Loremipsumdolorsitametconsectetur1',
    'Onetwothreefourfivesix1',
    'Eins-zwei-drei-vier-funf-sechs1',
    'LunesMartesMiercolesJuevesViernesSabado1',
    'Six.five.four.three.two.one!',
  ])('a series is priced as one: %s', (password) => {
    expect(check(password).findings).toMatchObject([{ code: 'too-few-words', detail: 'ordered' }]);
    expect(check(password).bits).toBeLessThanOrEqual(35);
  });

  test.each([
    'Anna-Erik-Lars-Maria-Karin-Johan1',
    'Hund-katt-ko-gris-get-hast1',
    'Paris.london.berlin.madrid.rome.oslo7',
    'HammerSawDrillWrenchPliersChisel1',
  ])('a theme is not random: %s', (password) => {
    expect(check(password).findings).toMatchObject([{ code: 'too-few-words', detail: 'theme' }]);
    expect(check(password).bits).toBeLessThan(60);
  });
});

describe('a disguise changes nothing', () => {
  test.each([
    'mYpETmAXiSoLD3',
    'Mypetmaxisold3',
    'Myp3tm4xis0ld3',
    'V1-sk@-@k@-t1ll-stug@n-1-somm@r7',
    'W3ar3g0ingt0th3lak30nsaturday7',
  ])('%s is a sentence', (password) => expect(codesOf(password)).toContain('readable-sentence'));

  test("the policy's example fails in any letter case", () => {
    const anyCase = fc.mixedCase(fc.constant('MyPetMaxIsOld3'));
    fc.assert(
      fc.property(anyCase, (password) => !check(password).ok),
      { seed: 1, numRuns: 1000 },
    );
  });
});
