import type { Finding } from '../../shared/verdict';
import type { Subject } from './rule';

export function sentence({ analysis: { phrase } }: Subject): Finding[] {
  return phrase?.isSentence ? [{ code: 'readable-sentence', ...phrase.span }] : [];
}
