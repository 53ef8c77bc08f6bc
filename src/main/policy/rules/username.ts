import type { Finding } from '../../../shared/verdict';
import { standsFor } from '../text/leet';
import { findInLeet, findNear, reverse, type Span } from '../text/search';
import { foldAccents } from '../text/seen';
import { bounded, type Subject } from './rule';

/** Active Directory ignores shorter account names too. */
const MIN_LENGTH = 3;
/** One edit from anything shorter is a stretch that turns up by chance. */
const MIN_LENGTH_FOR_AN_EDIT = 5;

export function username({ request, text }: Subject): Finding[] {
  if (!request.user?.username) return [];
  const name = accountName(request.user.username);
  const spellings = new Set([name, name.replace(/[^a-z0-9]/g, '')]);

  for (const spelling of spellings) {
    if (spelling.length < MIN_LENGTH) continue;
    const span = findSimilar(text.lower, spelling) ?? findSimilar(text.lower, reverse(spelling));
    if (span) return [{ code: 'like-username', ...span }];
  }
  return [];
}

/** `name`, also from `name@ju.se` and `DOMAIN\name`. */
function accountName(given: string): string {
  return foldAccents(bounded(given)).trim().replace(/@.*/s, '').split('\\').at(-1) ?? '';
}

function findSimilar(lower: string, name: string): Span | undefined {
  const exact = findInLeet(lower, name);
  if (exact || name.length < MIN_LENGTH_FOR_AN_EDIT) return exact;
  return findNear(lower, name, 1, standsFor);
}
