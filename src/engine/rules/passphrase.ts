import type { Finding, PhraseFault } from '../../shared/verdict';
import type { Phrase } from '../analysis/phrase/phrase';
import type { Subject } from './rule';

export function passphrase({ request, policy, analysis: { phrase } }: Subject): Finding[] {
  // More words are no cure where the length is fixed; there, words are simply predictable.
  if (!phrase || request.kind === 'eduroam') return [];
  const detail = findFault(phrase, policy.passphrase.minWords);
  const words = new Set(phrase.words).size - (phrase.related?.freeWords ?? 0);
  return detail ? [{ code: 'too-few-words', detail, words, ...phrase.span }] : [];
}

function findFault(
  { words, isSentence, related }: Phrase,
  minWords: number,
): PhraseFault | undefined {
  if (words.length < minWords) return 'count';
  // A sentence may well say "the" twice, and that is not what is wrong with it.
  if (isSentence) return undefined;
  const different = new Set(words).size;
  if (different < minWords) return 'repeated';
  if (!related || different - related.freeWords >= minWords) return undefined;
  return related.kind === 'series' ? 'ordered' : 'theme';
}
