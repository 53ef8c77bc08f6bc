import { spanLength } from '../../text/search';
import { DIGIT_COUNT, LETTER_COUNT } from '../alphabets';
import type { Match } from '../match';
import type { Weights } from '../weights';
import { USUAL_SEPARATORS, type PhraseReading } from './layout';

const SMALL_LETTER_OR_DIGIT_BITS = Math.log2(LETTER_COUNT + DIGIT_COUNT);

/** The cost of the strongest stretch that has no real word or separator in it. */
export function strongestRandomStretch(
  { segments, layout }: PhraseReading,
  weights: Weights,
): number {
  const isRandom = (at: number): boolean => segments[at]?.match.kind === 'random';

  function endsStretch(match: Match, at: number): boolean {
    if (match.kind === 'separator')
      return USUAL_SEPARATORS.includes(layout.text.plain.charAt(match.start));
    if (match.kind !== 'word') return false;
    // Any random string holds some words, which are hardly cheaper than their characters.
    const saving = spanLength(match) * SMALL_LETTER_OR_DIGIT_BITS - layout.ownCost(match);
    const touchesRandom = isRandom(at - 1) || isRandom(at + 1);
    return saving > (touchesRandom ? weights.chanceWordInRandom : weights.chanceWord);
  }

  let [strongest, inWords, guessed] = [0, 0, 0];
  segments.forEach(({ match }, at) => {
    if (endsStretch(match, at)) inWords = guessed = 0;
    else if (match.kind === 'word') inWords += layout.ownCost(match);
    else guessed += layout.ownCost(match);
    // Without this limit, the short words of a sentence could make up a stretch of their own.
    strongest = Math.max(strongest, guessed + Math.min(inWords, guessed * weights.chanceWordShare));
  });
  return strongest;
}
