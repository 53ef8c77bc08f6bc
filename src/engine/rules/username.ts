import type { Finding } from '../../shared/verdict';
import { spellingsOf } from '../text/accents';
import { standsFor } from '../text/leet';
import type { Span } from '../../shared/span';
import { findInLeet, findNear, reverse } from '../text/search';
import { findName, withoutDomain } from './personal-names';
import type { Subject } from './rule';

/** Active Directory ignores shorter account names too. */
const MIN_LENGTH = 3;
/** One edit from anything shorter is a stretch that turns up by chance. */
const MIN_LENGTH_FOR_AN_EDIT = 5;

export function username({ request, text }: Subject): Finding[] {
  if (!request.user?.username) return [];
  // A realm needs no full stop.
  const name = withoutDomain(request.user.username).replace(/@.*/s, '');
  const { lower } = text;
  // `anna.berg2` is also `anna` and `berg`, but not `2`.
  const span = findWhole(lower, name) ?? findName(lower, [name.replace(/\d/g, ' ')]);
  return span ? [{ code: 'like-username', ...span }] : [];
}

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
