import { FIRST_THEME, MAX_GROUPS } from '../lexicon/facts';
import { SERIES_ORDER, type Lexicon } from '../lexicon/lexicon';
import type { Match } from '../match';
import type { Model } from '../model';

/** Words of one series or theme. Knowing the first makes the others easy to guess. */
export interface Related {
  kind: 'series' | 'theme';
  /** The independent words: the first of each series or theme, and all that belong to none. */
  leaders: Match[];
  /** The cost of choosing the remaining, dependent words. */
  cost: number;
}

export function findRelated(
  words: readonly Match[],
  { lexicon, weights }: Model,
): Related | undefined {
  let related: Related | undefined;
  const grouped: Match[] = [];

  // The largest group goes first, and each word counts in one group only.
  for (const [group, all] of groupsOf(words, lexicon, weights.minInSeries)) {
    const members = all.filter((word) => !grouped.includes(word));
    const isSeries = group < FIRST_THEME;
    const different = new Set(members.map(({ hash }) => hash)).size;
    if (different < (isSeries ? weights.minInSeries : weights.minOnTheme)) continue;

    grouped.push(...members);
    related ??= { kind: isSeries ? 'series' : 'theme', leaders: [...words], cost: 0 };
    related.leaders = related.leaders.filter((word) => members.indexOf(word) < 1);
    for (const [at, word] of members.entries()) {
      const last = members[at - 1];
      if (last)
        related.cost += isNextInSeries(last, word, lexicon)
          ? weights.nextInSeries
          : weights.relatedWord;
    }
  }
  return related;
}

export function isNextInSeries(last: Match, word: Match, lexicon: Lexicon): boolean {
  // Few words are in any series, which is far quicker to look up than the bigram.
  if (!isInSeries(last, lexicon) || !isInSeries(word, lexicon)) return false;
  return lexicon.bigramCost(SERIES_ORDER, last.hash, word.hash) !== undefined;
}

function isInSeries({ entry }: Match, { facts }: Lexicon): boolean {
  const group = facts.group(entry, 0);
  return group !== 0 && group < FIRST_THEME;
}

/** The members of each series and theme that has at least `minSize`, the largest first. */
function groupsOf(
  words: readonly Match[],
  { facts }: Lexicon,
  minSize: number,
): [number, Match[]][] {
  const inAnyGroup = words.filter(({ entry }) => facts.group(entry, 0) !== 0);
  if (inAnyGroup.length < minSize) return [];
  const membersOf = new Map<number, Match[]>();
  for (const word of inAnyGroup) {
    for (let index = 0; index < MAX_GROUPS; index++) {
      const group = facts.group(word.entry, index);
      if (group === 0) break;
      membersOf.set(group, [...(membersOf.get(group) ?? []), word]);
    }
  }
  return [...membersOf]
    .filter(([, members]) => members.length >= minSize)
    .sort(([a, first], [b, second]) => second.length - first.length || a - b);
}
