import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import type * as Library from '../../../src/library';
import { checkJsonl, GOOD, jsonLines } from '../cli/bin';

// The built package, found by its own name.
const { check, configure, generate, PolicyError }: typeof Library = createRequire(import.meta.url)(
  'ju-password-helper',
);

describe('check', () => {
  it("gives the JSON line's answer", () => {
    const requests: Library.CheckInput[] = [
      { password: GOOD, kind: null, user: null },
      { password: 'Sommar2024!' },
      { password: 'Zq4hV8j', kind: 'eduroam', otherPassword: `${GOOD}Zq4h` },
      { password: `${GOOD} berann`, user: { username: 'berann' } },
    ];
    const results = requests.map(check);
    expect(results).toStrictEqual(checkJsonl(jsonLines(requests)).replies);
    expect(results.map(({ ok }) => ok)).toEqual([true, false, false, false]);
    for (const { message } of results.flatMap(({ findings }) => findings)) {
      expect(message).toMatch(/^[A-Z].+\.$/);
    }
  });

  it.each([
    [GOOD, 'the argument must be'],
    [{ password: 12345 }, 'password must be a string'],
    [{ password: GOOD, username: 'berann' }, 'has an unknown field'],
    [{ password: GOOD, user: { personnummer: GOOD } }, 'user.personnummer cannot be read'],
    [{ password: GOOD, user: { words: Array(9999).fill(GOOD) } }, 'user.words has more than'],
  ])('throws for bad input, without quoting it: case %#', (input, cause) => {
    const attempt = () => check(input as Library.CheckInput);
    expect(attempt).toThrow(TypeError);
    expect(attempt).toThrow(cause);
    expect(attempt).not.toThrow(GOOD);
  });
});

it.each(['complex', 'passphrase', 'eduroam'] as const)(
  'generates a passing %s password',
  (kind) => {
    const password = generate({ kind });
    expect(check({ password, kind: kind === 'eduroam' ? kind : 'account' }).ok).toBe(true);
    expect(generate({ kind })).not.toBe(password);
  },
);

describe('configure', () => {
  it.each([{ account: { minLength: 20 } }, '{ "account": { "minLength": 20 } }'])(
    'applies the policy %j and a language, and leaves the built-in one alone',
    (policy) => {
      const strict = configure({ policy, language: 'sv' });
      expect(strict.check({ password: GOOD }).findings).toEqual([
        { code: 'too-short', message: expect.stringMatching(/20 tecken/) },
      ]);
      expect(strict.generate().length).toBeGreaterThanOrEqual(20);
      expect(check({ password: GOOD }).ok).toBe(true);
    },
  );

  it('refuses a faulty policy at once, with the field', () => {
    const attempt = () => configure({ policy: { account: { minLenght: 20 } } });
    expect(attempt).toThrow(PolicyError);
    expect(attempt).toThrow('minLenght');
  });

  it('says when the policy has no password of the wanted kind', () => {
    const helper = configure({ policy: { eduroam: { separate: false } } });
    expect(() => helper.generate({ kind: 'eduroam' })).toThrow('no separate eduroam password');
  });
});
