import { foldAccents } from '../../../src/engine/text/accents';
import type { Language } from '../../../src/shared/generator';
import { readRows } from '../sources/packages';
import type { WordClass } from '../vocabulary/vocabulary';

/** The classes of function words and irregular forms, which no rule about endings can tell. */
export function readClassTable(language: Language): Map<string, WordClass> {
  const table = new Map<string, WordClass>();
  for (const [wordClass, ...words] of readRows(`grammar/classes-${language}.txt`)) {
    for (const word of words) {
      if (table.has(word)) throw new Error(`classes-${language}.txt has "${word}" twice.`);
      table.set(word, wordClass as WordClass);
    }
  }
  return table;
}

/** Model-written sentences to learn word order from, each as its words. */
export function readSample(language: Language): string[][] {
  return readRows(`grammar/sample-${language}.txt`).map((words) =>
    words.map((word) => foldAccents(word).replaceAll("'", '')),
  );
}
