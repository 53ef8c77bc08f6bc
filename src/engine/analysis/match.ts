import type { Span } from '../../shared/span';
import type { PatternKind } from '../../shared/verdict';
import type { NormalisedPassword } from '../text/normalise';
import { isName, UNKNOWN_WORD, type Entry } from './lexicon/entry';
import type { Model } from './model';

export type MatchKind =
  /** Characters that have to be guessed one by one. */
  | 'random'
  /** The same for digits and symbols, which people add around words. */
  | 'affix'
  | 'separator'
  | 'word'
  /** A word with other characters between its letters. */
  | 'woven'
  /** An entry of the public password lists. */
  | 'listed'
  /** A copy of an earlier stretch. */
  | 'copy'
  | 'repeat'
  | 'sequence'
  | 'keyboard'
  | 'date';

/** One possible explanation of a stretch of the password. A cost is log2 of a number of guesses. */
export interface Match extends Span {
  kind: MatchKind;
  /** For guessing which word or pattern it is. */
  cost: number;
  capitalCost: number;
  /** For leet, reversal and inserted characters. */
  disguiseCost: number;
  /** For a word: what the lexicon knows of it, and a hash that is the same in any disguise. */
  entry: Entry;
  hash: number;
}

export type AddMatch = (match: Match) => void;
export type Matcher = (text: NormalisedPassword, model: Model, add: AddMatch) => void;

/** Every match is made here, so that all have one shape and the segmentation's loop stays fast. */
export function createMatch(
  kind: MatchKind,
  start: number,
  end: number,
  cost: number,
  capitalCost = 0,
  disguiseCost = 0,
  entry = UNKNOWN_WORD,
  hash = 0,
): Match {
  return { kind, start, end, cost, capitalCost, disguiseCost, entry, hash };
}

export const totalCost = (match: Match): number =>
  match.cost + match.capitalCost + match.disguiseCost;

/** What to call the match when telling the user; nothing if it is no pattern. */
export function patternOf({ kind, entry }: Match): PatternKind | undefined {
  switch (kind) {
    case 'random':
    case 'affix':
    case 'separator':
      return undefined;
    case 'word':
    case 'woven':
      return isName(entry) ? 'name' : 'word';
    case 'listed':
      return 'plain';
    case 'copy':
      return 'repeat';
    default:
      return kind;
  }
}

/**
 * Offers a run together with its prefixes and suffixes, since a neighbouring match may take either
 * end. Leaving out the middles keeps the number of matches linear in the length.
 */
export function forEachPartOfRun(
  { start, end }: Span,
  minLength: number,
  offer: (start: number, end: number) => void,
): void {
  for (let cut = start + minLength; cut <= end; cut++) offer(start, cut);
  for (let cut = start + 1; cut + minLength <= end; cut++) offer(cut, end);
}
