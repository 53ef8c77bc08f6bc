import { describe, expect, it } from 'vitest';
import { BUILT_IN_POLICY, CAUTIOUS_POLICY } from '../../../src/policy/built-in';
import { policyFromObject } from '../../../src/policy/interpreter';
import { lengthLimits, lengthsOverlap } from '../../../src/shared/policy-rules';
import { engineWith } from '../engine/engine';
import { EXAMPLES, OTHER_ORGANISATION } from './examples';

const read = (fields: unknown) => policyFromObject(fields, engineWith);

it("keeps JU's source only under JU's name", () => {
  expect(read({ name: 'Our policy' })).not.toHaveProperty('source');
  expect(read({ name: 'Our policy', source: 'IT' }).source).toBe('IT');
  expect(read({ account: { minLength: 12 } }).source).toBe(BUILT_IN_POLICY.source);
});

it.each([
  [{}, 7, 7, false],
  [{ separate: true }, 7, 7, false],
  [{ length: 16 }, 16, 16, true],
  [{ minLength: 7, maxLength: 9 }, 7, 9, false],
  [{ minLength: 8 }, 8, 256, true],
  [{ separate: false }, 10, 256, true],
])('reads eduroam %j as %i to %i characters', (eduroam, min, max, overlaps) => {
  const policy = read({ eduroam });
  expect(lengthLimits(policy, 'eduroam')).toEqual({ min, max });
  expect(lengthsOverlap(policy)).toBe(overlaps);
});

describe('the own domains', () => {
  const JU = ['ju.se', 'hj.se'];
  const everyAddress = (host: string) => {
    const address = `https://${host}`;
    return { change: address, reset: address, helpdesk: address };
  };

  it.each([
    [{ domains: [' Example.ORG'] }, ['example.org']],
    [{ domains: [] }, []],
    [{ addresses: { reset: 'https://ju.service-now.com' } }, JU],
    [{ addresses: { change: 'https://ju.service-now.com' } }, JU],
    [{ organisation: 'Högskolan' }, JU],
    [{ organisation: 'EX', addresses: { change: 'https://id.it.example.org' } }, ['example.org']],
    [{ addresses: everyAddress('id.example.ac.uk') }, ['example.ac.uk']],
    [{ addresses: everyAddress('example.github.io') }, ['example.github.io']],
    [{ addresses: everyAddress('192.0.2.1') }, []],
  ])('of %j are %j', (fields, domains) => {
    expect(read(fields).domains).toEqual(domains);
  });
});

it('reads every policy back from its own JSON, unchanged', () => {
  const others = [...Object.values(EXAMPLES), OTHER_ORGANISATION].map(read);
  for (const policy of [BUILT_IN_POLICY, CAUTIOUS_POLICY, ...others]) {
    expect(read(JSON.parse(JSON.stringify(policy)))).toEqual(policy);
  }
});

it('treats an undefined field as left out, and refuses what is no plain group', () => {
  expect(read({ name: undefined, account: { minLength: undefined } })).toEqual(BUILT_IN_POLICY);
  for (const value of [null, 'policy.json', [], new Map([['name', 'a']])]) {
    expect(() => read(value)).toThrow('The policy must be a group of fields');
  }
});

it('names the field at fault, though an object has no lines', () => {
  expect(() => read({ account: { maxLength: 9 } })).toThrow(
    expect.objectContaining({
      problem: {
        code: 'contradiction',
        field: 'account.maxLength',
        message: 'account.minLength (10) is more than account.maxLength (9).',
      },
    }),
  );
});
