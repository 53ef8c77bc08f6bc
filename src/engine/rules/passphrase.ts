import type { Policy } from '../../shared/policy';
import { lengthLimits } from '../../shared/policy-rules';
import type { Finding, PasswordKind, PhraseFault } from '../../shared/verdict';
import type { Phrase } from '../analysis/phrase/phrase';
import { WEIGHTS } from '../analysis/weights';
import type { Subject } from './rule';
import { isSentence, phraseToJudge } from './sentence';

export function passphrase({ request, policy, analysis }: Subject): Finding[] {
  const phrase = phraseToJudge(analysis);
  if (!phrase || !hasRoomForPassphrase(policy, request.kind)) return [];
  // A weak word or two is no attempt at a passphrase, and "predictable" says more about it.
  if (phrase.words < WEIGHTS.minPhraseWords && analysis.bits < analysis.threshold) return [];
  const detail = findFault(phrase, policy.passphrase.minWords);
  const { independentWords: words, start, end } = phrase;
  return detail ? [{ code: 'too-few-words', detail, words, start, end }] : [];
}

/** False where the maximum length fits no passphrase, as with JU's eduroam password. */
export function hasRoomForPassphrase(policy: Policy, kind: PasswordKind): boolean {
  return lengthLimits(policy, kind).max >= policy.passphrase.minWords * WEIGHTS.minPatternLength;
}

function findFault(phrase: Phrase, minWords: number): PhraseFault | undefined {
  if (phrase.words < minWords) return 'count';
  // A sentence may well say "the" twice, and that is not what is wrong with it.
  if (isSentence(phrase)) return undefined;
  if (phrase.differentWords < minWords) return 'repeated';
  if (phrase.independentWords >= minWords) return undefined;
  return phrase.related?.kind === 'series' ? 'ordered' : 'theme';
}
