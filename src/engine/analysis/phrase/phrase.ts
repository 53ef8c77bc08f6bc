import type { Span } from '../../../shared/span';
import type { Lattice } from '../lattice';
import { isKnown } from '../lexicon/entry';
import type { Match } from '../match';
import type { Model } from '../model';
import type { PhraseReading } from './layout';
import { findRelated, type Related } from './related';
import { hasRowOfWords } from './row-of-words';
import { weighSentence, type SentenceOdds } from './sentence';
import { writtenWords } from './written-words';

/** What the policy's rules on words need to know of a password that is made of words. */
export interface Phrase extends Span {
  words: number;
  differentWords: number;
  /** The different words, with each series or theme counted as one. */
  independentWords: number;
  related: Related | undefined;
  /** Infinite if no words are related. */
  costAsRelated: number;
  /** Not set for a word or two. */
  sentence: SentenceOdds | undefined;
  /**
   * The least of its costs as words in a row, as a series or theme, and as running text. Infinite
   * for a word or two, which an attacker does not guess as a phrase.
   */
  cost: number;
}

/** Undefined if the password is not made of words. */
export function describePhrase(
  reading: PhraseReading,
  lattice: Lattice,
  model: Model,
): Phrase | undefined {
  const { weights } = model;
  if (!hasRowOfWords(reading, weights)) return undefined;

  const written = writtenWords(reading, weights);
  const { words } = written;
  const related = findRelated(words, model);
  const leaders = related?.leaders ?? words;
  const costAsRelated = leaders.reduce(
    (sum, { entry, cost }) => (isKnown(entry) ? sum + cost : sum),
    written.formattingCost + (related?.cost ?? Infinity),
  );
  const isLongEnough = words.length >= weights.minPhraseWords;
  const sentence = isLongEnough
    ? weighSentence(written, related, reading.layout, lattice, model)
    : undefined;
  return {
    start: words[0]?.start ?? 0,
    end: words.at(-1)?.end ?? reading.layout.text.length,
    words: words.length,
    differentWords: countDifferent(words),
    independentWords: countDifferent(leaders),
    related,
    costAsRelated,
    sentence,
    cost: sentence ? Math.min(reading.cost, costAsRelated, sentence.costAsText) : Infinity,
  };
}

const countDifferent = (words: readonly Match[]): number =>
  words.filter(({ hash }, at) => words.findIndex((other) => other.hash === hash) === at).length;
