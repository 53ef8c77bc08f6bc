import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../scripts/bench/cases/seeded';
import { mainFinding } from '../../../src/shared/fix';
import { check, EDUROAM, engine, engineWith, GOOD, WORD_LISTS, type Context } from './engine';

const fix = (password: string, context: Context = {}, fixer = engine) =>
  fixer.fix({ password, kind: 'account', ...context }, 'en');

const PHRASE = ['gravel', 'opossum', 'lantern', 'sibling', 'mustard', 'velvet'];

describe('a fault of form', () => {
  test.each([
    [PHRASE.join(' '), /^Gravel-opossum-lantern-sibling-mustard-velvet$/, ['spaces', 'uppercase']],
    [PHRASE.join('-'), /^Gravel-opossum-lantern-sibling-mustard-velvet$/, ['uppercase']],
    [` ${GOOD} \r\n`, /^Kx7mQp2vRt9w$/, ['trimmed']],
    ['Kx7mQp\u200b2vRt9w', /^Kx7mQp2vRt9w$/, ['trimmed']],
    ['Kx7mQp \u00a0\t2vRt9w', /^Kx7mQp-2vRt9w$/, ['spaces']],
    ['Kx7åQp2ÖRt9é', /^Kx7aQp2ORt9e$/, ['letters']],
    ['Kx7a\u030aQp2vRt9w', /^Kx7aQp2vRt9w$/, ['letters']],
    ['Kx7mQp–2vRt’9w', /^Kx7mQp-2vRt'9w$/, ['symbols']],
    ['Kx7&mQp2v&Rt9w', /^Kx7([!#%*])mQp2v\1Rt9w$/, ['symbols']],
    [`${GOOD}👩‍👩‍👧`, /^Kx7mQp2vRt9w[!#%*]$/, ['symbols']],
    ['kx7mqp2vrt9wzc', /^Kx7mqp2vrt9wzc$/, ['uppercase']],
    ['KX7MQP2VRT9WZC', /^KX7MQP2VRT9WZc$/, ['lowercase']],
    ['KxjmQpzvRtqwXc', /^KxjmQpzvRtqwXc\d$/, ['digit']],
    ['Kx7mQp2vR', /^Kx7mQp2vR\d$/, ['length']],
  ])('%j gets the smallest change', (password, fixed, changes) => {
    expect(fix(password)).toEqual({ password: expect.stringMatching(fixed), changes });
  });

  test('an eduroam password keeps its length, and its only capital', () => {
    expect(fix('zqxhvkJ', EDUROAM)?.password).toMatch(/^zqxhv\dJ$/);
    expect(fix('Zq4hV8j\n', EDUROAM)?.password).toBe('Zq4hV8j');
  });

  test('a password that passes, a huge one and an empty one get no fix', () => {
    for (const password of [GOOD, 'aB3 '.repeat(250_000), '', ' '])
      expect(fix(password)).toBeNull();
  });

  test('six random words pass after one fix, 99 times in 100', () => {
    const random = seededRandom(2);
    const list = WORD_LISTS.en;
    const fixed = Array.from({ length: 300 }, (_, round) =>
      fix(Array.from(PHRASE, () => list[random(list.length)]).join(round % 2 ? ' ' : '-')),
    );
    expect(fixed.filter(Boolean).length).toBeGreaterThanOrEqual(297);
  });
});

describe('a short phrase', () => {
  test.each([
    ['gravel opossum lantern sibling', /^Gravel-opossum-lantern-sibling(-[a-z]+){2}$/],
    ['Gravel.Opossum.Lantern7!', /^Gravel\.Opossum\.Lantern(\.[A-Z][a-z]+){3}7!$/],
    ['GravelOpossumLanternSibling7', /^GravelOpossumLanternSibling([A-Z][a-z]+){2}7$/],
  ])('%s is filled up in its own style', (password, filled) => {
    expect(fix(password)?.password).toMatch(filled);
    expect(fix(password)?.changes).toContain('words');
  });

  test('gets words of its own language', () => {
    const own = [100, 600, 1100, 1600].map((at) => WORD_LISTS.sv[at]);
    const added = fix(own.join('-'))!.password.split('-').slice(own.length);
    expect(added.length).toBeGreaterThan(0);
    expect(WORD_LISTS.sv).toEqual(expect.arrayContaining(added));
  });
});

describe('an offer', () => {
  const user = { name: 'Åsa Lindqvist', username: 'linasa', words: ['Fjodor'] };
  const BREAKS: ((password: string) => string)[] = [
    (password) => password,
    (password) => password.toLowerCase(),
    (password) => password.toUpperCase(),
    (password) => `${password.replaceAll('-', ' ')} `,
    (password) => password.replace('a', 'å').replace('o', 'ö'),
    (password) => `${password.replaceAll('-', '&')}?`,
    (password) => password.replace(/[^a-z]+$/i, ''),
    (password) => Array.from(password).join('+'),
  ];

  test.each([
    'Password01!',
    'Sommar2024!',
    'Summer2019',
    'Qwertyuiop1',
    '12345678aB',
    'Huskvarna2025',
    'My-pet-Max-is-very-old-now3',
    'Jag-vill-ha-en-kopp-kaffe-nu1',
    'One-two-three-four-five-six',
    'Apple-apple-apple-apple-apple-apple',
    'Kx7-Lindqvist-mQp2vRt',
    'Gravel-opossum-Fjodor-sibling',
  ])('is never made for %s, however it is written', (weak) => {
    for (const broken of BREAKS.map((write) => write(weak)))
      expect(fix(broken, { user }), broken).toBeNull();
  });

  test.each([
    {},
    { specialCharacters: '' },
    { characters: 'ascii', composition: { required: ['digit', 'special'], minClasses: 0 } },
    { characters: 'any', composition: { required: [], minClasses: 4 } },
    { eduroam: { minLength: 8, maxLength: 12 } },
  ])('always passes for this user, under %j', (policy) => {
    const fixer = engineWith(policy);
    const random = seededRandom(3);
    const pieces = [...'kxqzvwKXQZ7294 åÖ&?–’\n\u200bж🙂', ' gravel', '-opossum', 'Velvet', 'Asa'];
    let offers = 0;
    for (let round = 0; round < 300; round++) {
      const kind = round % 4 ? 'account' : 'eduroam';
      const length = kind === 'account' ? 4 + random(14) : 6 + random(4);
      const typed = Array.from({ length }, () => pieces[random(pieces.length)]).join('');
      const context = { kind, user, otherPassword: 'kxqz729' } as const;
      const offer = fix(typed, context, fixer);
      if (!offer) continue;
      offers += 1;
      expect(check(offer.password, context, fixer).findings, typed).toEqual([]);
      expect(offer.changes, typed).not.toEqual([]);
    }
    expect(offers).toBeGreaterThan(10);
  });
});

describe('under another policy', () => {
  test('spaces and å stay where they are allowed', () => {
    const fixer = engineWith({ characters: 'any' });
    expect(fix('kx7 måp2 vrt9wzc', {}, fixer)?.password).toBe('Kx7 måp2 vrt9wzc');
  });

  test('with no symbols, capitals part the words', () => {
    const fixer = engineWith({ specialCharacters: '' });
    expect(fix(PHRASE.join(' '), {}, fixer)?.password).toMatch(/^gravelOpossum\w+Velvet\d$/);
  });
});

test.each([
  ['my pet max is very old now', 'readable-sentence'],
  ['gravel opossum lantern sibling', 'too-few-words'],
  [PHRASE.join(' '), 'character-not-allowed'],
  ['kx7mq', 'too-short'],
])('the finding to show for %j is %s', (password, code) => {
  expect(mainFinding(check(password).findings)?.code).toBe(code);
});
