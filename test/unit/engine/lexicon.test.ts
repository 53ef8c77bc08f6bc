import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeHashTable } from '../../../scripts/lexicon/sections/hash-table';
import { writeDawg } from '../../../src/engine/analysis/lexicon/dawg-writer';
import { DATA_PACKAGES } from '../../../scripts/lexicon/sources/packages';
import { fromRoot } from '../../../scripts/paths';
import { UNKNOWN_WORD } from '../../../src/engine/analysis/lexicon/entry';
import { HashTable, textKey } from '../../../src/engine/analysis/lexicon/hash-table';
import { Dawg } from '../../../src/engine/analysis/lexicon/dawg';
import { LEXICON } from './engine';

test('the DAWG gives back what was written, and nothing else', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abz'), minLength: 1, maxLength: 5 });
  const entry = fc.constantFrom(1, 77, 1 << 30, 1 << 31);
  const rows = fc.array(fc.tuple(word, entry), { minLength: 1, maxLength: 60, size: 'max' });
  const property = fc.property(rows, fc.array(word), (written, others) => {
    const entries = new Map(written);
    const graph = new Dawg(writeDawg(entries));
    for (const asked of [...entries.keys(), ...others]) {
      expect(graph.lookUp(asked)).toBe(entries.get(asked) ?? UNKNOWN_WORD);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('a hash table finds every key, and mistakes no near one for it', () => {
  const numbers = Array.from({ length: 100_000 }, (_, number) => number);
  const rows = numbers.map((number) => ({ key: textKey(`key${number}`), value: number % 32 }));
  const table = new HashTable(writeHashTable(rows));
  expect(rows.filter(({ key, value }) => table.get(...key) !== value)).toEqual([]);
  expect(numbers.filter((number) => table.get(...textKey(`kez${number}`)) !== undefined)).toEqual(
    [],
  );
});

test('the lexicon is at most 16 MB', () => {
  expect(LEXICON.length).toBeLessThanOrEqual(16e6);
});

test.each(DATA_PACKAGES)('NOTICES.md credits %s', (name) => {
  expect(readFileSync(fromRoot('NOTICES.md'), 'utf8')).toContain(`\`${name}\``);
});
