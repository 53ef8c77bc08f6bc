import Ajv from 'ajv';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as z from 'zod';
import published from '../../../assets/policy.schema.json';
import { fromRoot } from '../../../scripts/paths';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import { policyFileSchema } from '../../../src/policy/schema';
import { toVersionedJson } from '../../../src/main/storage/versioned';

const guide = readFileSync(fromRoot('docs/policy-file.md'), 'utf8');
const validate = new Ajv().compile(published);

const fields = Object.entries(BUILT_IN_POLICY).flatMap(([name, value]) =>
  typeof value === 'object' && !Array.isArray(value)
    ? Object.keys(value).map((member) => [name, member])
    : [[name]],
);

it('is published as the code has it (if not, run "npm run schema")', () => {
  expect(published).toEqual(z.toJSONSchema(policyFileSchema, { target: 'draft-7' }));
});

it('accepts the built-in policy and the example in the guide', () => {
  const example = /```json\n(.*?)```/s.exec(guide)?.[1] ?? '';
  expect(validate(BUILT_IN_POLICY)).toBe(true);
  expect(validate(JSON.parse(example))).toBe(true);
});

it.each(fields.map((path) => [path.join('.'), path] as const))(
  'judges %s as the app does, and the guide lists it',
  (name, path) => {
    const numbers = [-1, 0, 1, 2, 1.5, 21, 25, 256, 257, 1000];
    const texts = ['', 'Jönköping', 'a\tb', '!#', 'http://a.example/', 'https://a.example/'];
    for (const value of [...numbers, ...texts, null, true, {}, [], ['term'], ['ju']]) {
      const file = path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
      expect(validate(file), JSON.stringify(file)).toBe(policyFileSchema.safeParse(file).success);
    }
    expect(guide).toContain(`\`${name}\``);
  },
);

it("allows no deeper history than one entry of Windows' Credential Manager holds", () => {
  const { maximum } = published.properties.history.properties.depth;
  const record = toVersionedJson({
    salt: Buffer.alloc(16).toString('base64'),
    fingerprints: Array(maximum).fill(Buffer.alloc(32).toString('base64')),
    misses: published.properties.lockout.properties.attempts.maximum,
    lastMissAt: Number.MAX_SAFE_INTEGER,
  });
  expect(Buffer.byteLength(record)).toBeLessThanOrEqual(2560);
});
