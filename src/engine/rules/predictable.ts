import { lengthLimits } from '../../shared/policy-rules';
import type { Finding, PatternKind } from '../../shared/verdict';
import { BITS_PER_RANDOM_CHARACTER } from '../analysis/matchers/characters';
import { patternOf, type Piece } from '../analysis/piece';
import { spanLength } from '../text/search';
import { passphrase } from './passphrase';
import type { Subject } from './rule';

/** The share of a shortest random password's strength that any password must have. */
const MIN_SHARE_OF_RANDOM = 0.7;
/** Less than this and the words come from among the few hundred that everyone thinks of first. */
const MIN_BITS_PER_WORD = 9;

export function predictable(subject: Subject): Finding[] {
  const { request, policy, text, analysis } = subject;
  const { min } = lengthLimits(policy, request.kind);

  if (analysis.phrase && request.kind === 'account') {
    const isStrong = analysis.bits >= policy.passphrase.minWords * MIN_BITS_PER_WORD;
    if (isStrong || analysis.phrase.isSentence || passphrase(subject).length > 0) return [];
    return [mainPattern(analysis.pieces)];
  }
  if (analysis.isPatterned) return [mainPattern(analysis.pieces)];

  // A short password is weak because it is short, and the length rule has said so.
  const isWeak = analysis.bits < min * BITS_PER_RANDOM_CHARACTER * MIN_SHARE_OF_RANDOM;
  return isWeak && text.length >= min ? [{ code: 'predictable', detail: 'plain' }] : [];
}

/** The longest pattern: the one stretch that is most worth replacing. */
function mainPattern(pieces: readonly Piece[]): Finding {
  let main: { detail: PatternKind; start: number; end: number } | undefined;
  for (const piece of pieces) {
    const detail = patternOf(piece);
    if (detail && (!main || spanLength(piece) > spanLength(main))) {
      main = { detail, start: piece.start, end: piece.end };
    }
  }
  return { code: 'predictable', detail: 'plain', ...main };
}
