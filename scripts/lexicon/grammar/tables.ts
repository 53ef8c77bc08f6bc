import { readFileSync } from 'node:fs';
import { foldAccents } from '../../../src/main/policy/text/seen';
import type { Language } from '../../../src/shared/generator';
import { fromRoot } from '../../paths';
import { linesOf } from '../sources/packages';
import type { WordClass } from '../vocabulary/vocabulary';

/** The classes of function words and irregular forms, which no rule about endings can tell. */
export function readClassTable(language: Language): Map<string, WordClass> {
  const table = new Map<string, WordClass>();
  const lines = readLines(`classes-${language}.txt`).filter((line) => !line.startsWith('#'));
  for (const row of lines.join('\n').split(/\n(?! )/)) {
    const [wordClass, ...words] = row.split(/:?\s+/);
    for (const word of words) {
      if (table.has(word)) throw new Error(`classes-${language}.txt has "${word}" twice.`);
      table.set(word, wordClass as WordClass);
    }
  }
  return table;
}

/** Model-written sentences to learn word order from, each as its words. */
export function readSample(language: Language): string[][] {
  return readLines(`sample-${language}.txt`).map((line) =>
    foldAccents(line).replaceAll("'", '').split(' '),
  );
}

function readLines(file: string): string[] {
  return linesOf(readFileSync(fromRoot('scripts/lexicon/grammar', file)));
}
