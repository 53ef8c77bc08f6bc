import { describe, expect, it } from 'vitest';
import { BUILT_IN_POLICY } from '../../../../src/policy/built-in';
import type { Language } from '../../../../src/shared/generator';
import { messagesFor, pickLanguage } from '../../../../src/shared/messages';
import { findingTexts as en } from '../../../../src/shared/messages/en/findings';
import { findingTexts as sv } from '../../../../src/shared/messages/sv/findings';
import type { Policy } from '../../../../src/shared/policy';

/** Another university, where every number, name and address differs from the built-in one. */
const CHANGED: Policy = {
  ...BUILT_IN_POLICY,
  organisation: 'XU',
  account: { minLength: 114, maxLength: 199 },
  eduroam: { length: 109 },
  specialCharacters: '+/',
  passphrase: { minWords: 17 },
  history: { depth: 23 },
  lockout: { attempts: 111, minutes: 145 },
  administrators: { maxAgeMonths: 118, noticeDays: 121 },
  addresses: {
    change: 'https://change.xu.example',
    reset: 'https://reset.xu.example',
    helpdesk: 'https://help.xu.example',
  },
  leakCheck: { allowed: true, address: 'https://leaks.xu.example/range/' },
};

/** What to give the texts that take something other than numbers. */
const ARGUMENTS: Record<string, unknown[]> = {
  'common.date': ['2031-03-15'],
  'common.expiry': [{ due: '2031-03-15', daysLeft: 444, soon: true }],
  'check.meter.span': [{ amount: 444, unit: 'day' }],
  'guide.idle.willDrop': ['a', 'b', 'c'],
  'check.fix.done': [['spaces', 'digit']],
  'check.notCompared': [['a', 'b']],
};

function flatten(value: unknown, path = ''): [string, string][] {
  if (typeof value === 'string') return [[path, value]];
  if (typeof value === 'function') return flatten(value(...(ARGUMENTS[path] ?? [444, 555])), path);
  return Object.entries(value as object).flatMap(([key, inner]) =>
    flatten(inner, path ? `${path}.${key}` : key),
  );
}

function everyText(language: Language, policy: Policy): Map<string, string> {
  const advice = (kind: 'account' | 'eduroam', length: number) =>
    ({ en, sv })[language]({ kind, length, policy });
  const findings = {
    account: advice('account', policy.account.minLength - 3),
    eduroam: advice('eduroam', policy.eduroam.length - 3),
  };
  // The distance to the limit is the password's own number, not the policy's.
  const texts = flatten({ ...messagesFor(language, policy), findings });
  return new Map(texts.filter(([path]) => !path.endsWith('too-long.problem')));
}

const numbersIn = (text = '') => (text.match(/\d+/g) ?? []).toSorted();

describe('Swedish and English', () => {
  const swedish = everyText('sv', CHANGED);
  const english = everyText('en', CHANGED);

  it('have the same texts, down to the length of each list', () => {
    expect([...swedish.keys()].toSorted()).toEqual([...english.keys()].toSorted());
  });

  it('give the same numbers and addresses in each', () => {
    const facts = (text = '') => [numbersIn(text), text.match(/\w+\.xu\.example/g)];
    for (const [path, text] of english) expect(facts(swedish.get(path)), path).toEqual(facts(text));
  });

  it('share no sentence', () => {
    const sentences = [...english].filter(([, text]) => text.split(' ').length > 3);
    expect(sentences.filter(([path, text]) => swedish.get(path) === text)).toEqual([]);
  });
});

describe.each(['sv', 'en'] as const)('in %s', (language) => {
  const texts = everyText(language, CHANGED);
  const pathsWith = (pattern: RegExp) =>
    [...texts].filter(([, text]) => pattern.test(text)).map(([path]) => path);

  it('no text has a hole in it', () => {
    expect(pathsWith(/undefined|null|NaN|\[object|Invalid Date|\$\{| {2}/)).toEqual([]);
  });

  it('no built-in number outlives a changed policy', () => {
    // These 30 seconds and 20 certificates are the app's own.
    expect(pathsWith(/\b(6|7|8|10|12|20|30|256)\b/)).toEqual([
      'desktop.copied',
      'wifi.fileFaults.too-many-certificates',
    ]);
  });

  it('no built-in number is spelt out', () => {
    const words = {
      en: /\b(six|seven|eight|ten|twelve|twenty|thirty|half an hour|once a year)\b/i,
      sv: /(?<!\p{L})(sex|sju|åtta|tio|tolv|tjugo|trettio|halvtimme|om året)(?!\p{L})/iu,
    };
    expect(pathsWith(words[language])).toEqual([]);
  });

  it("no built-in name or address outlives it, but for the app's own name", () => {
    expect(pathsWith(/ju\.se|pwnedpasswords|\bJU\b(?! (Password Helper|Lösenordshjälp))/)).toEqual(
      [],
    );
  });

  it.each([114, 199, 109, 17, 23, 111, 145, 118, 121, 'XU', 'leaks.xu.example', '+ /'])(
    "the policy's %s is shown",
    (value) => expect([...texts.values()].join('\n')).toContain(String(value)),
  );

  it('a count of one is in the singular', () => {
    const ones = everyText(language, {
      ...CHANGED,
      history: { depth: 1 },
      lockout: { attempts: 1, minutes: 1 },
      administrators: { maxAgeMonths: 1, noticeDays: 1 },
    });
    const plural = /\b1 (\w+ )?(passwords|tries|minutes|months|days|minuter|månader|dagar)\b/;
    expect([...ones.values()].filter((text) => plural.test(text))).toEqual([]);
  });
});

it.each([
  ['system', ['sv-SE', 'en-US'], 'sv'],
  ['system', ['de-DE', 'sv_FI'], 'sv'],
  ['system', ['en-GB', 'sv'], 'en'],
  ['system', ['de-DE', 'constructor'], 'en'],
  ['system', [], 'en'],
  ['en', ['sv-SE'], 'en'],
] as const)('the choice %s on a system with %j gives %s', (choice, system, language) => {
  expect(pickLanguage(choice, [...system])).toBe(language);
});
