import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeFingerprints } from '../../../scripts/lexicon/sections/fingerprints';
import { writeWordGraph } from '../../../scripts/lexicon/sections/word-graph';
import { DATA_PACKAGES } from '../../../scripts/lexicon/sources/packages';
import { fromRoot } from '../../../scripts/paths';
import { UNKNOWN_WORD } from '../../../src/engine/analysis/lexicon/entry';
import { FingerprintTable, textKey } from '../../../src/engine/analysis/lexicon/fingerprints';
import { NO_NODE, WordGraph } from '../../../src/engine/analysis/lexicon/word-graph';
import { letterIndex } from '../../../src/engine/text/ascii';
import { LEXICON } from './engine';

function lookUp(graph: WordGraph, word: string): number {
  let node = graph.root;
  for (const letter of word) {
    node = graph.child(node, letterIndex(letter.charCodeAt(0)));
    if (node === NO_NODE) return UNKNOWN_WORD;
  }
  return graph.entry(node);
}

test('the word graph gives back what was written, and nothing else', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abz'), minLength: 1, maxLength: 5 });
  const entry = fc.constantFrom(1, 77, 1 << 30, 1 << 31);
  const rows = fc.array(fc.tuple(word, entry), { minLength: 1, maxLength: 60, size: 'max' });
  const property = fc.property(rows, fc.array(word), (written, others) => {
    const entries = new Map(written);
    const graph = new WordGraph(writeWordGraph(entries));
    for (const asked of [...entries.keys(), ...others]) {
      expect(lookUp(graph, asked)).toBe(entries.get(asked) ?? UNKNOWN_WORD);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('a fingerprint table finds every key, and mistakes no near one for it', () => {
  const numbers = Array.from({ length: 100_000 }, (_, number) => number);
  const rows = numbers.map((number) => ({ key: textKey(`key${number}`), value: number % 32 }));
  const table = new FingerprintTable(writeFingerprints(rows));
  expect(rows.filter(({ key, value }) => table.get(key) !== value)).toEqual([]);
  expect(numbers.filter((number) => table.get(textKey(`kez${number}`)) !== undefined)).toEqual([]);
});

test('the lexicon is at most 16 MB', () => {
  expect(LEXICON.length).toBeLessThanOrEqual(16e6);
});

test.each(DATA_PACKAGES)('NOTICES.md credits %s', (name) => {
  expect(readFileSync(fromRoot('NOTICES.md'), 'utf8')).toContain(`\`${name}\``);
});
