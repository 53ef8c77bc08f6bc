import { readBigramCounts, readWordCounts } from '../sources/symspell';
import { Counter } from './counter';

/** For bigrams written with a space between: the probability of the second word, given the first. */
export type BigramProbabilities = Counter<string>;

/** A pseudo-count for unseen followers, so that a rare word's few bigrams are not overrated. */
const UNSEEN_WEIGHT = 8;
/** The counts of bigrams come from a larger text than the counts of words. */
const BIGRAMS_PER_WORD_COUNTED = 35;

export function bigramsInSample(sample: readonly string[][]): BigramProbabilities {
  const bigrams = sample.flatMap((words) =>
    words.slice(1).map((second, at) => ({ first: words[at] ?? '', second })),
  );
  const firsts = new Counter<string>();
  for (const { first } of bigrams) firsts.add(first);
  const probabilities = new Counter<string>();
  for (const { first, second } of bigrams) {
    probabilities.add(`${first} ${second}`, 1 / (firsts.of(first) + UNSEEN_WEIGHT));
  }
  return probabilities;
}

export function bigramsInEnglish(sample: readonly string[][]): BigramProbabilities {
  const wordCounts = readWordCounts();
  const bigramCounts = readBigramCounts();
  const firstOf = (bigram: string): string => bigram.slice(0, bigram.indexOf(' '));
  const listed = new Counter<string>();
  for (const [bigram, count] of bigramCounts) listed.add(firstOf(bigram), count);

  const probabilities = bigramsInSample(sample);
  for (const [bigram, probability] of probabilities)
    if (listed.has(firstOf(bigram))) probabilities.set(bigram, probability / 3);
  for (const [bigram, count] of bigramCounts) {
    const first = firstOf(bigram);
    const total = Math.max(
      (wordCounts.get(first) ?? 0) * BIGRAMS_PER_WORD_COUNTED,
      listed.of(first),
    );
    probabilities.add(bigram, count / total);
  }
  return probabilities;
}
