import type { Finding } from '../../shared/verdict';
import type { Analysis } from '../analysis/analyse';
import type { Phrase } from '../analysis/phrase/phrase';
import type { Subject } from './rule';

/** The rules on words do not apply to words around a random stretch that is strong enough alone. */
export function phraseToJudge({
  phrase,
  strongestStretch,
  threshold,
}: Analysis): Phrase | undefined {
  return strongestStretch < threshold ? phrase : undefined;
}

export const isSentence = ({ sentence }: Phrase): boolean => (sentence?.logOdds ?? 0) > 0;

export function sentence({ analysis }: Subject): Finding[] {
  const phrase = phraseToJudge(analysis);
  if (!phrase || !isSentence(phrase)) return [];
  return [{ code: 'readable-sentence', start: phrase.start, end: phrase.end }];
}
