import { packEntry, packRank, type Entry } from '../../../src/engine/analysis/lexicon/entry';
import {
  CLASS_COLUMNS,
  GROUP_COLUMNS,
  MAX_GROUPS,
  NAME_RANK_COLUMN,
  RANK_COLUMNS,
} from '../../../src/engine/analysis/lexicon/facts';
import { roundRank, type Ranking } from '../ranking';
import { isBaseForm, NAME, type Vocabulary } from '../vocabulary/vocabulary';
import type { FactWriter } from './facts';
import type { Grammar } from './grammar';
import { NAMES_THEME, type Groups } from './groups';

export interface WordSources {
  /** The languages, in the order of their numbers. */
  home: { vocabulary: Vocabulary; grammar: Grammar }[];
  foreign: Ranking[];
  names: Ranking;
  passwordWords: Ranking;
  /** A word of a passphrase list ranks as the size of that list. */
  passphraseWords: Ranking;
  groups: Groups;
}

/** An attacker goes this many times further down Swedish and English than down other languages. */
const FOREIGN_FACTOR = 8;
/** For the few words of a series or theme that no other source has. */
const GROUP_WORD_RANK = 20_000;
/** A word of another language that is this many times commoner than a name hides the name. */
const NAME_FACTOR = 4;
/** Names this common belong to the theme of names even if they are words too, like `Per`. */
const COMMON_NAME_RANK = 1000;
/** Rarer names are left out of that theme, since passphrase lists hold many of them as words. */
const THEME_NAME_RANK = 16_000;

/** Gathers what each source knows of a word into its entry and its row of facts. */
export function compileEntries(sources: WordSources, facts: FactWriter): Map<string, Entry> {
  const { home, foreign, names, passwordWords, passphraseWords, groups } = sources;
  const foreignRanks = byWord(foreign);

  function entryOf(word: string): Entry {
    const columns = new Array<number>(RANK_COLUMNS + home.length).fill(0);
    const readings = home.map(({ vocabulary }) => vocabulary.get(word));
    let homeRank = Infinity;
    let nameRank = names.get(word) ?? Infinity;
    readings.forEach((reading, language) => {
      if (!reading) return;
      columns[RANK_COLUMNS + language] = packRank(reading.rank);
      if (reading.wordClass === NAME) nameRank = Math.min(nameRank, reading.rank);
      else homeRank = Math.min(homeRank, reading.rank);
    });
    let foreignRank = Infinity;
    for (const rank of foreignRanks.get(word) ?? []) {
      columns.push(packIfAny(rank));
      foreignRank = Math.min(foreignRank, rank * FOREIGN_FACTOR);
    }

    const isName = nameRank < Math.min(homeRank, foreignRank * NAME_FACTOR);
    columns[NAME_RANK_COLUMN] = packIfAny(roundRank(nameRank));
    home.forEach(({ grammar }, language) => {
      const wordClass = readings[language]?.wordClass ?? (isName ? NAME : undefined);
      if (wordClass) columns[CLASS_COLUMNS + language] = grammar.numberOf(wordClass);
    });

    const ownGroups = groups.ofWord.get(word) ?? [];
    const isOnTheme =
      (names.get(word) ?? Infinity) <= (isName ? THEME_NAME_RANK : COMMON_NAME_RANK);
    const shown = isOnTheme ? [...ownGroups.slice(0, MAX_GROUPS - 1), NAMES_THEME] : ownGroups;
    shown.slice(0, MAX_GROUPS).forEach((group, at) => (columns[GROUP_COLUMNS + at] = group));

    const groupRank = ownGroups.length > 0 ? GROUP_WORD_RANK : Infinity;
    const listRank = passphraseWords.get(word) ?? Infinity;
    const passwordRank = roundRank(passwordWords.get(word) ?? Infinity);
    return packEntry({
      rank: Math.min(homeRank, foreignRank, nameRank, passwordRank, groupRank, listRank),
      isName,
      isBaseForm: readings.some((reading) => reading && isBaseForm(reading.wordClass)),
      row: facts.add(columns),
    });
  }

  const entries = new Map<string, Entry>();
  const [swedish, ...vocabularies] = home.map(({ vocabulary }) => vocabulary);
  const others = [foreignRanks, names, passwordWords, passphraseWords, groups.ofWord];
  for (const source of [...vocabularies, ...others]) {
    for (const word of source.keys()) {
      if (!entries.has(word) && /^[a-z]+$/.test(word)) entries.set(word, entryOf(word));
    }
  }
  // Most words are Swedish forms that no other source has, so class and rank decide their entry.
  const entryOfReading = new Map<string, Entry>();
  for (const [word, { rank, wordClass }] of swedish ?? []) {
    if (entries.has(word)) continue;
    const reading = `${wordClass} ${rank}`;
    const entry = entryOfReading.get(reading) ?? entryOf(word);
    entryOfReading.set(reading, entry);
    entries.set(word, entry);
  }
  return entries;
}

/** Each word's rank in each language. */
function byWord(rankings: readonly Ranking[]): Map<string, number[]> {
  const ranksOfWord = new Map<string, number[]>();
  rankings.forEach((ranking, language) => {
    for (const [word, rank] of ranking) {
      const ranks = ranksOfWord.get(word) ?? rankings.map(() => Infinity);
      ranks[language] = roundRank(rank);
      ranksOfWord.set(word, ranks);
    }
  });
  return ranksOfWord;
}

const packIfAny = (rank: number): number => (rank < Infinity ? packRank(rank) : 0);
