import { allLocales, type LocaleDefinition } from '@faker-js/faker';
import { FIRST_THEME } from '../../../src/engine/analysis/lexicon/facts';
import { hashOf } from '../../../src/engine/analysis/lexicon/hash-table';
import { SERIES_ORDER, bigramKey } from '../../../src/engine/analysis/lexicon/lexicon';
import { foldAccents } from '../../../src/engine/text/accents';
import { readRows } from '../sources/packages';
import type { Row } from './hash-table';

/** Words that come to mind together: in a series, which has an order, or on a theme. */
export interface Groups {
  /** The numbers of each word's groups, series first. */
  ofWord: Map<string, number[]>;
  neighbours: Row[];
}

export const NAMES_THEME = FIRST_THEME;
/**
 * Offsets of a word's neighbours. A series may run backwards, and a variant spelling may lie
 * between two.
 */
const NEIGHBOURS = [-1, 1, 2];
const PLURAL_ENDINGS = ['s', 'es', 'ar', 'er', 'or'];
/** A shorter word with an ending is mostly some other word. */
const MIN_SINGULAR_LENGTH = 3;

/** More words for some of our themes, in many languages. */
const IN_LOCALE: Record<
  string,
  (locale: LocaleDefinition) => readonly string[] | null | undefined
> = {
  animals: ({ animal }) => animal?.type,
  colours: ({ color }) => color?.human,
  'fruit-and-vegetables': ({ food }) => [...(food?.fruit ?? []), ...(food?.vegetable ?? [])],
  'metals-and-gems': ({ science }) => science?.chemical_element?.map(({ name }) => name),
  places: ({ location }) => [...(location?.country ?? []), ...(location?.state ?? [])],
  vehicles: ({ vehicle }) => vehicle?.manufacturer,
};

export function compileGroups(isPlural: (word: string) => boolean): Groups {
  const series = readRows('groups/series.txt');
  const themes = readRows('groups/themes.txt').map(([theme = '', ...words]) => [
    ...words,
    ...words
      .filter(({ length }) => length >= MIN_SINGULAR_LENGTH)
      .flatMap((word) => PLURAL_ENDINGS.map((ending) => word + ending).filter(isPlural)),
    ...Object.values(allLocales)
      .flatMap((locale) => IN_LOCALE[theme]?.(locale) ?? [])
      .map(foldAccents),
  ]);

  const ofWord = new Map<string, number[]>();
  const add = (words: readonly string[], group: number): void => {
    for (const word of new Set(words)) ofWord.set(word, [...(ofWord.get(word) ?? []), group]);
  };
  series.forEach((words, index) => add(words, 1 + index));
  themes.forEach((words, index) => add(words, NAMES_THEME + 1 + index));

  const neighbours = series.flatMap((words) =>
    words.flatMap((word, at) =>
      NEIGHBOURS.flatMap((step) => words[at + step] ?? []).map((neighbour) => ({
        key: bigramKey(SERIES_ORDER, hashOf(word), hashOf(neighbour)),
        value: 0,
      })),
    ),
  );
  return { ofWord, neighbours };
}
