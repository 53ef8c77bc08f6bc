import type { Finding } from '../../shared/verdict';
import { patternOf, type Match } from '../analysis/match';
import { spanLength } from '../text/search';
import { length } from './length';
import { passphrase } from './passphrase';
import type { Subject } from './rule';
import { sentence } from './sentence';

export function predictable(subject: Subject): Finding[] {
  const { bits, threshold, mixed, asPhrase, phrase } = subject.analysis;
  if (bits >= threshold) return [];
  // The rules on words have given a more exact reason.
  if (sentence(subject).length > 0 || passphrase(subject).length > 0) return [];

  // A listed stretch has a finding of its own, so the phrase reading is used to name what it is
  // made of.
  const hasListed = mixed.segments.some(({ match }) => match.kind === 'listed');
  const { segments } = hasListed || (phrase && phrase.cost < mixed.cost) ? asPhrase : mixed;
  const main = longestPattern(segments.map(({ match }) => match));
  const detail = main && patternOf(main);
  if (main && detail) return [{ code: 'predictable', detail, start: main.start, end: main.end }];
  // With no pattern, a short password is weak because it is short, as the length rule says.
  return length(subject).length > 0 ? [] : [{ code: 'predictable', detail: 'plain' }];
}

/** The one stretch that is most worth replacing. */
function longestPattern(matches: readonly Match[]): Match | undefined {
  let longest: Match | undefined;
  for (const match of matches) {
    if (patternOf(match) && (!longest || spanLength(match) > spanLength(longest))) longest = match;
  }
  return longest;
}
