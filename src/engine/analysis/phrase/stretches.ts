import type { Span } from '../../../shared/span';
import { spanLength } from '../../text/search';
import { DIGIT_COUNT, LETTER_COUNT } from '../alphabets';
import { isKnown } from '../lexicon/entry';
import type { Match } from '../match';
import { findSyllableGroups } from '../random-baseline';
import type { Weights } from '../weights';
import { USUAL_SEPARATORS, type PhraseReading } from './layout';

const SMALL_LETTER_OR_DIGIT_BITS = Math.log2(LETTER_COUNT + DIGIT_COUNT);

/** The stretches between the ordinary words of a phrase that could reach `threshold` alone. */
export function stretchesBetweenWords(
  { segments, layout }: PhraseReading,
  threshold: number,
  weights: Weights,
): Span[] {
  const { plain, lower, length } = layout.text;
  const isSeparator = (at: number): boolean =>
    at >= 0 && at < length && USUAL_SEPARATORS.includes(plain.charAt(at));

  function isOrdinaryWord(match: Match): boolean {
    if (match.kind !== 'word') return false;
    // A long word that is spelt like one is real, even if it is misspelt and so costs much.
    const letters = spanLength(match);
    if (
      letters > weights.longestChanceWord &&
      layout.ownCost(match) < letters * weights.realWordCost
    )
      return true;
    const isSetApart =
      (match.start === 0 || isSeparator(match.start - 1)) &&
      (match.end === length || isSeparator(match.end));
    if (isSetApart && isKnown(match.entry) && letters > 1) return true;
    // Any random string holds some words, but those are hardly cheaper than their characters.
    return letters * SMALL_LETTER_OR_DIGIT_BITS - layout.ownCost(match) > weights.chanceWord;
  }

  // Random syllables often hold a real word, so they are found by their shape instead.
  const stretches = findSyllableGroups(lower).filter((span) => spanLength(span) < length);
  let [start, cost, hasGuessed] = [0, 0, false];
  const close = (end: number): void => {
    // The cost of these segments is an upper bound, which spares most stretches their analysis.
    if (hasGuessed && cost >= threshold && end - start < length) stretches.push({ start, end });
  };
  for (const { match } of segments) {
    if (isOrdinaryWord(match)) {
      close(isSeparator(match.start - 1) ? match.start - 1 : match.start);
      [start, cost, hasGuessed] = [isSeparator(match.end) ? match.end + 1 : match.end, 0, false];
    } else {
      cost += layout.mixed.ofMatch(match);
      hasGuessed ||=
        match.kind === 'word'
          ? !isKnown(match.entry)
          : match.kind !== 'separator' && match.start < layout.mixed.ending;
    }
  }
  close(length);
  return stretches;
}
