import { readFileSync } from 'node:fs';
import { NAME_CLASS, packEntry, type Entry } from '../../../src/main/policy/analysis/lexicon/entry';
import { SERIES } from '../../../src/main/policy/analysis/lexicon/series';
import type { Language } from '../../../src/shared/generator';
import { fromRoot } from '../../paths';
import type { Ranking } from '../ranking';
import { linesOf } from '../sources/packages';
import { isBaseForm, NAME, type Vocabulary } from '../vocabulary/vocabulary';
import type { Grammar } from './grammar';

export interface WordSources {
  languages: Record<Language, { vocabulary: Vocabulary; grammar: Grammar }>;
  names: Ranking;
  passwordWords: Ranking;
}

/** For the few words of our own lists that no other source has. */
const OWN_WORD_RANK = 20_000;

/** Gathers what each source knows of a word into its entry. */
export function compileEntries({
  languages,
  names,
  passwordWords,
}: WordSources): Map<string, Entry> {
  const { sv, en } = languages;
  const generatorWords = new Set(
    ['sv', 'en'].flatMap((name) => linesOf(readFileSync(fromRoot(`assets/wordlists/${name}.txt`)))),
  );
  const ownWords = new Set([...generatorWords, ...SERIES.join(' ').split(/\s+/)]);
  const sources = [sv.vocabulary, en.vocabulary, names, passwordWords, ownWords];

  const entries = new Map<string, Entry>();
  for (const word of sources.flatMap((source) => [...source.keys()])) {
    if (entries.has(word) || !/^[a-z]+$/.test(word)) continue;
    const inLanguage = (language: Language): { rank?: number; wordClass?: number } => {
      const { vocabulary, grammar } = languages[language];
      const known = vocabulary.get(word);
      if (known) return { rank: known.rank, wordClass: grammar.numberOf(known.wordClass) };
      return names.has(word) ? { wordClass: NAME_CLASS } : {};
    };
    const [swedish, english] = [inLanguage('sv'), inLanguage('en')];
    const other = Math.min(
      names.get(word) ?? Infinity,
      passwordWords.get(word) ?? Infinity,
      ownWords.has(word) ? OWN_WORD_RANK : Infinity,
    );
    entries.set(
      word,
      packEntry({
        rank: { sv: swedish.rank, en: english.rank, other: other < Infinity ? other : undefined },
        wordClass: { sv: swedish.wordClass, en: english.wordClass },
        isBaseForm: [sv, en].some(({ vocabulary }) =>
          isBaseForm(vocabulary.get(word)?.wordClass ?? NAME),
        ),
        isGeneratorWord: generatorWords.has(word),
      }),
    );
  }
  return entries;
}
