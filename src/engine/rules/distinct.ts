import { leetSkeleton } from '../text/leet';
import type { Span } from '../../shared/span';
import { findNear, reverse } from '../text/search';
import { foldAccents } from '../text/accents';
import { bounded } from './rule';
import { searchRule, withoutBlanks } from './search-rule';

const MIN_SHARED_RUN = 4;
/** Two edits to seven characters can leave no shared run of four, so near matches count too. */
const MAX_EDITS = 2;
const MIN_CHARACTERS_KEPT = 5;

/** The eduroam password must not be cut from the account password, nor the other way round. */
export const distinct = searchRule((lower, { otherPassword }) => {
  if (!otherPassword) return [];
  const own = leetSkeleton(lower);
  const folded = leetSkeleton(foldAccents(bounded(otherPassword)));
  const others = [...new Set([folded, withoutBlanks(folded)])].flatMap((one) => [
    one,
    reverse(one),
  ]);
  const firstMatch = (find: typeof sharedRun): Span | undefined =>
    others.map((other) => find(own, other)).find(Boolean);
  const span = firstMatch(sharedRun) ?? firstMatch(nearMatch);
  return span ? [{ code: 'like-other-password', ...span }] : [];
});

function sharedRun(own: string, other: string): Span | undefined {
  for (let start = 0; start + MIN_SHARED_RUN <= own.length; start++) {
    let end = start + MIN_SHARED_RUN;
    if (!other.includes(own.slice(start, end))) continue;
    while (end < own.length && other.includes(own.slice(start, end + 1))) end++;
    return { start, end };
  }
  return undefined;
}

function nearMatch(own: string, other: string): Span | undefined {
  const edits = Math.min(MAX_EDITS, Math.min(own.length, other.length) - MIN_CHARACTERS_KEPT);
  if (edits < 1) return undefined;
  if (other.length <= own.length) return findNear(own, other, edits);
  return findNear(other, own, edits) && { start: 0, end: own.length };
}
