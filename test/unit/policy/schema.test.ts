import Ajv from 'ajv';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import published from '../../../assets/policy.schema.json';
import { fromRoot } from '../../../scripts/paths';
import { FIELDS } from '../../../scripts/policy-templates/fields';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import { policyFileSchema } from '../../../src/policy/schema';
import { toVersionedJson } from '../../../src/main/storage/versioned';
import { EXAMPLES } from './examples';

const guide = readFileSync(fromRoot('docs/policy-file.md'), 'utf8');
const validate = new Ajv().compile(published);

const fields = ['formatVersion', ...FIELDS.map(({ name }) => name)].map((name) => name.split('.'));

it('accepts the built-in policy and every example', () => {
  const example = /```json\n(.*?)```/s.exec(guide)?.[1] ?? '';
  expect(validate(BUILT_IN_POLICY)).toBe(true);
  for (const fields of [JSON.parse(example), ...Object.values(EXAMPLES)]) {
    expect(validate(fields)).toBe(true);
  }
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
