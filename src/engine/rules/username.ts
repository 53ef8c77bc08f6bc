import { spellingsOf } from '../text/accents';
import { standsFor } from '../text/leet';
import type { Span } from '../../shared/span';
import { findInLeet, findNear, reverse } from '../text/search';
import { findName, withoutDomain } from './personal-names';
import { searchRule } from './search-rule';

/** Active Directory ignores shorter account names too. */
const MIN_LENGTH = 3;
/** Near matches of a shorter name are not looked for, as random passwords hold them by chance. */
const MIN_LENGTH_FOR_AN_EDIT = 5;

export const username = searchRule((lower, { user }) => {
  if (!user?.username) return [];
  // `withoutDomain` leaves a realm that has no full stop, as in `anna@ju`.
  const name = withoutDomain(user.username).replace(/@.*/s, '');
  // The parts of `anna.berg2` are `anna` and `berg`. Its digits are not looked for alone.
  const span = findWhole(lower, name) ?? findName(lower, [name.replace(/\d/g, ' ')]);
  return span ? [{ code: 'like-username', ...span }] : [];
});

function findWhole(lower: string, name: string): Span | undefined {
  const spellings = spellingsOf(name).flatMap((one) => [one, one.replace(/[^a-z0-9]/g, '')]);
  for (const spelling of new Set(spellings)) {
    if (spelling.length < MIN_LENGTH) continue;
    const span = findSimilar(lower, spelling) ?? findSimilar(lower, reverse(spelling));
    if (span) return span;
  }
  return undefined;
}

function findSimilar(lower: string, name: string): Span | undefined {
  const exact = findInLeet(lower, name);
  if (exact || name.length < MIN_LENGTH_FOR_AN_EDIT) return exact;
  return findNear(lower, name, 1, standsFor);
}
