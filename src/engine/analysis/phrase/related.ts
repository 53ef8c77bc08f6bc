import { bestRankBits } from '../lexicon/entry';
import { FIRST_THEME, MAX_GROUPS } from '../lexicon/facts';
import { SERIES_ORDER, type Lexicon } from '../lexicon/lexicon';
import type { Piece } from '../piece';
import { LONG_LIST } from './word-lists';

/** Words that come to mind together, so that one of them gives the others away. */
export interface Related {
  kind: 'series' | 'theme';
  /** How many different words come for free. */
  freeWords: number;
  /** The cost of choosing all the words of the phrase, these and the others. */
  bits: number;
}

/** Two words of a series meet by chance, and so do three on a theme, as themes are wider. */
const MIN_IN_SERIES = 3;
const MIN_ON_THEME = 4;

const FIRST_BITS = 10;
export const NEXT_IN_SERIES_BITS = 0.5;
const ELSEWHERE_IN_SERIES_BITS = 4;
/** A rare word on a theme, such as an odd name, comes to mind less easily. */
const ON_THEME_BITS = 6;
const THEME_GAIN_BITS = 5;

export function findRelated(words: readonly Piece[], lexicon: Lexicon): Related | undefined {
  const prices = new Map<Piece, number>();
  let kind: Related['kind'] | undefined;
  let freeWords = 0;

  // The largest group goes first, and each word counts in one group only.
  for (const [group, all] of groupsOf(words, lexicon)) {
    const members = all.filter((word) => !prices.has(word));
    const different = new Set(members.map(({ hash }) => hash)).size;
    const isSeries = group < FIRST_THEME;
    if (different < (isSeries ? MIN_IN_SERIES : MIN_ON_THEME)) continue;
    kind ??= isSeries ? 'series' : 'theme';
    freeWords += different - 1;
    members.forEach((word, at) => {
      const last = members[at - 1];
      prices.set(word, last ? bitsAfter(last, word, isSeries, lexicon) : FIRST_BITS);
    });
  }
  if (!kind) return undefined;
  const bits = words.reduce((sum, word) => sum + (prices.get(word) ?? LONG_LIST(word)), 0);
  return { kind, freeWords, bits };
}

function bitsAfter(last: Piece, word: Piece, isSeries: boolean, lexicon: Lexicon): number {
  if (!isSeries) return Math.max(ON_THEME_BITS, bestRankBits(word.entry) - THEME_GAIN_BITS);
  return isNextInSeries(last, word, lexicon) ? NEXT_IN_SERIES_BITS : ELSEWHERE_IN_SERIES_BITS;
}

export function isNextInSeries(last: Piece, word: Piece, lexicon: Lexicon): boolean {
  // Few words are in any group, which is far quicker to find out.
  if (lexicon.facts.group(last.entry, 0) === 0 || lexicon.facts.group(word.entry, 0) === 0)
    return false;
  return lexicon.pairBits(SERIES_ORDER, last.hash, word.hash) !== undefined;
}

/** The members of each series and theme that may have enough, the largest first. */
function groupsOf(words: readonly Piece[], { facts }: Lexicon): [number, Piece[]][] {
  const membersOf = new Map<number, Piece[]>();
  for (const word of words) {
    for (let index = 0; index < MAX_GROUPS; index++) {
      const group = facts.group(word.entry, index);
      if (group === 0) break;
      membersOf.set(group, [...(membersOf.get(group) ?? []), word]);
    }
  }
  return [...membersOf]
    .filter(([, members]) => members.length >= MIN_IN_SERIES)
    .sort(([a, first], [b, second]) => second.length - first.length || a - b);
}
