import type { Finding, PhraseFault } from '../../../shared/verdict';
import type { Phrase } from '../analysis/phrase/phrase';
import { countInSeries } from '../analysis/lexicon/series';
import type { Subject } from './rule';

export function passphrase({ request, policy, analysis: { phrase } }: Subject): Finding[] {
  // More words are no cure where the length is fixed; there, words are simply predictable.
  if (!phrase || request.kind === 'eduroam') return [];
  const detail = findFault(phrase, policy.passphrase.minWords);
  return detail ? [{ code: 'too-few-words', detail, ...phrase.span }] : [];
}

function findFault({ words, isSentence }: Phrase, minWords: number): PhraseFault | undefined {
  if (words.length < minWords) return 'count';
  const different = [...new Set(words)];
  // A sentence may well say "the" twice, and that is not what is wrong with it.
  if (different.length < minWords) return isSentence ? undefined : 'repeated';
  return different.length - countInSeries(different) < minWords ? 'ordered' : undefined;
}
