import { describe, expect, test } from 'vitest';
import { check, codesOf, EDUROAM, engineWith, findingOf, GOOD, spansOf } from './engine';

describe("the policy's own bad examples", () => {
  test.each([
    ['12345678aB', 'sequence', '12345678'],
    ['Summer2019', 'word', 'Summer'],
    ['Secret0000', 'word', 'Secret'],
    ['Password01!', 'word', 'Password'],
  ])('%s is a common combination or a dictionary word', (password, detail, stretch) => {
    expect(codesOf(password)).toContain('common-password');
    expect(findingOf('predictable', password)).toMatchObject({ detail });
    expect(spansOf('predictable', password)).toBe(stretch);
  });

  test('MyPetMaxIsOld3 is a readable sentence, first of all', () => {
    expect(codesOf('MyPetMaxIsOld3')[0]).toBe('readable-sentence');
    expect(spansOf('readable-sentence', 'MyPetMaxIsOld3')).toBe('MyPetMaxIsOld');
  });
});

describe('public lists', () => {
  test.each([
    ['as listed', 'Password123'],
    ['in another case', 'pASSWORD123'],
    ['in leet', 'Tru$tn01!!'],
    ['with an ending', 'Iloveyou#8241'],
    ['with a beginning', '#8241Iloveyou'],
    ['with no word in it', '1qaz2wsx3EDC'],
  ])('%s: %s', (_, password) => {
    expect(codesOf(password)).toContain('common-password');
  });

  test('an eduroam password is looked up too', () => {
    expect(codesOf('Ncc1701', EDUROAM)).toContain('common-password');
  });
});

describe('words and patterns', () => {
  test.each([
    ['an English word', 'Thunderstorm48', 'word'],
    ['a Swedish word', 'Sommar2024!', 'word'],
    ['a Swedish word without its dots', 'Losenord123!', 'word'],
    ['an inflected Swedish word', 'Forelasningarnas7', 'word'],
    ['a Swedish compound', 'Kaffekoppshylla7', 'word'],
    ['a word in leet', 'J0rdgubb4r#5', 'word'],
    ['a word backwards', 'Retsmolbros4!', 'word'],
    ['a word spread out', 'S-o-m-m-a-r-1', 'word'],
    ['a word with doubled letters', 'Vviinntteerr1', 'word'],
    ['a word woven with digits', 'P1a2s3s4w5o6r7d', 'word'],
    ['a made-up word', 'Flimberwonk42', 'word'],
    ['a date', 'Xq1987-03-25', 'date'],
    ['one character repeated', 'Qqqqqqqqqqq7', 'repeat'],
    ['a stretch repeated', 'Kx7mKx7mKx7m', 'repeat'],
    ['the alphabet', 'Ghijklmnop7', 'sequence'],
    ['the alphabet backwards', 'Zyxwvutsr7', 'sequence'],
    ['woven sequences', 'Aa1Bb2Cc3Dd4', 'sequence'],
    ['the digits of pi', '3.14159265358Pi', 'sequence'],
    ['Fibonacci numbers', 'Xq11235813213455', 'sequence'],
    ['a walk on a US keyboard', 'Yuiop[]\\][po', 'keyboard'],
    ['a walk on a Swedish keyboard', 'Vbnm,.-.,mnb', 'keyboard'],
  ])('%s: %s', (_, password, detail) => {
    expect(findingOf('predictable', password)).toMatchObject({ detail });
  });

  test.each(['Huskvarna2025', 'Gunnarsson#58', 'Birgitta_731', 'Manchester#58', 'Skelleftea99'])(
    'the name or place in %s',
    (password) => expect(codesOf(password)).toContain('predictable'),
  );

  test.each(['Kanel7!', 'Vinter1', 'Qwer123', 'Aaaaaa1', 'Hund#42'])('eduroam: %s', (password) => {
    expect(codesOf(password, EDUROAM)).toContain('predictable');
  });

  test.each([GOOD, 'Xq7#catV2m%Kz', 'w9Rhund4$TqZ8b', 'Gk2019x#Pv%mWq', 'r8#Zabc!Qm4Vt'])(
    'a chance word or pattern inside %s is fine',
    (password) => expect(codesOf(password)).toEqual([]),
  );
});

describe('passphrases', () => {
  test.each([
    'Otter-violin-lantern-gravel-mitten-plum7',
    'OtterViolinLanternGravelMittenPlum7',
    'Otterviolinlanterngravelmittenplum7',
    'Gurka.fiol.lykta.grus.vante.plommon!',
    'Gurka_violin_lykta_gravel_vante_plum4',
    'Kitchen-market-letter-garden-doctor-window-paper7',
  ])('%s passes', (password) => expect(codesOf(password)).toEqual([]));

  test.each([
    ['count', 'Otter-violin-lantern7'],
    ['count', 'Otter-violin-lantern-gravel-mitten7'],
    ['count', 'GurkaFiolLyktaGrusVante7'],
    ['count', 'Kaffekopp-fiol-lykta-grus-vante7'],
    ['repeated', 'Apple-apple-apple-apple-apple-apple'],
    ['repeated', 'Otter-violin-lantern-gravel-mitten-otter7'],
    ['ordered', 'One-two-three-four-five-six'],
    ['ordered', 'Ett-tva-tre-fyra-fem-sex-sju'],
    ['ordered', 'Mandag-tisdag-onsdag-torsdag-fredag-lordag1'],
    ['ordered', 'RedOrangeYellowGreenBlueViolet1'],
    ['ordered', 'Alpha-bravo-charlie-delta-echo-foxtrot1'],
    ['ordered', 'Correct-horse-battery-staple-otter-plum7'],
  ])('too few words (%s): %s', (detail, password) => {
    expect(findingOf('too-few-words', password)).toMatchObject({ detail });
  });

  test.each(['CorrectHorseBatteryStaple1', 'Tr0ub4dor#3', 'TheQuickBrownFoxJumpsOverTheLazyDog1'])(
    'the famous example %s fails',
    (password) => expect(check(password).ok).toBe(false),
  );

  test("the number of words is the policy's", () => {
    const phrase = 'Otter-violin-lantern-gravel-mitten-plum7';
    expect(codesOf(phrase, {}, engineWith({ passphrase: { minWords: 7 } }))).toEqual([
      'too-few-words',
    ]);
  });
});

describe('sentences', () => {
  const styles = (sentence: string): string[] => {
    const words = sentence.split(' ');
    const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
    return [words.join('-'), words.join('.'), words.join(''), capitalised.join('')];
  };

  test.each([
    'We are going to the lake on saturday',
    "I don't think that she will come back",
    'Shes never been to the north of spain',
    'My neighbour keeps his bicycle in the kitchen',
    'Jag ska aka till stugan i sommar',
    'Min granne har sin cykel i koket',
    'Kan du skicka rapporten till mig imorgon',
    'Vi aeter alltid fisk paa fredagar',
  ])('%s', (sentence) => {
    for (const written of styles(sentence)) {
      expect(codesOf(`${written}7`), written).toContain('readable-sentence');
    }
  });

  test('in leet', () => {
    expect(codesOf('W3-are-g0ing-to-the-l4ke-today')).toContain('readable-sentence');
  });
});

describe('the meter', () => {
  test('ranks a listed password, a word, a sentence and chance in that order', () => {
    const bits = ['Password123', 'Thunderstorm48', 'MyPetMaxIsOld3', 'Kx7mQp2vRt9wH4'].map(
      (password) => check(password).bits,
    );
    expect(bits).toEqual(bits.toSorted((a, b) => a - b));
  });

  test('gives little for saying the same thing again', () => {
    expect(check(GOOD.repeat(4)).bits).toBeLessThan(check(GOOD).bits + 20);
  });
});
