import type { NormalisedPassword } from '../../text/normalise';
import { spanLength } from '../../text/search';
import { LETTER_COUNT } from '../alphabets';
import type { Lattice } from '../lattice';
import { isKnown } from '../lexicon/entry';
import type { Model } from '../model';
import { hasRandomRun, Layout, type PhraseReading, type WordCost } from './layout';
import { isNextInSeries } from './related';
import { hasRowOfWords } from './row-of-words';

const INNER_CAPITAL = /[A-Za-z][A-Z]/;

/**
 * Reads the password as a row of words, with digits or symbols at the end. Anything else is
 * penalised.
 */
export function readAsPhrase(
  text: NormalisedPassword,
  lattice: Lattice,
  model: Model,
): PhraseReading {
  const { weights, lexicon } = model;
  const byRank: WordCost = (word, lastWord) => {
    if (!isKnown(word.entry)) return 0;
    return lastWord && isNextInSeries(lastWord, word, lexicon) ? weights.nextInSeries : word.cost;
  };
  const asTyped = new Layout(text, weights, false).read(lattice, model, byRank);
  if (!INNER_CAPITAL.test(text.plain)) return asTyped;

  // Capitals may also be scattered, as in `mYpEtmaX`, and then mark nothing.
  const scattered = new Layout(text, weights, true).read(lattice, model, byRank);
  if (scattered.cost < asTyped.cost) return scattered;
  // Scattered capitals must not hide a phrase, so that reading also counts if it beats random
  // letters.
  const isAllWords =
    !hasRandomRun(scattered) && scattered.cost < text.length * Math.log2(2 * LETTER_COUNT);
  if (!isAllWords) return asTyped;
  if (!hasRowOfWords(asTyped, weights)) return scattered;
  const isAllLong = scattered.segments.every(
    ({ match }) =>
      match.kind === 'affix' ||
      (isKnown(match.entry) && spanLength(match) >= weights.minTellingLength),
  );
  return { ...asTyped, isWordsInAnyCase: isAllLong };
}
