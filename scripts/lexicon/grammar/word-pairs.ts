import { readPairCounts, readWordCounts } from '../sources/symspell';
import { Tally } from './tally';

/** For pairs written with a space between: the chance of the second word, given the first. */
export type PairChances = Tally<string>;

/** A word seen once or twice says little about what follows it. */
const UNSEEN_WEIGHT = 8;
/** The counts of pairs come from a larger text than the counts of words. */
const PAIRS_PER_WORD_COUNTED = 35;

export function pairsInSample(sample: readonly string[][]): PairChances {
  const pairs = sample.flatMap((words) =>
    words.slice(1).map((second, at) => ({ first: words[at] ?? '', second })),
  );
  const firsts = new Tally<string>();
  for (const { first } of pairs) firsts.add(first);
  const chances = new Tally<string>();
  for (const { first, second } of pairs) {
    chances.add(`${first} ${second}`, 1 / (firsts.of(first) + UNSEEN_WEIGHT));
  }
  return chances;
}

export function pairsInEnglish(sample: readonly string[][]): PairChances {
  const wordCounts = readWordCounts();
  const pairCounts = readPairCounts();
  const firstOf = (pair: string): string => pair.slice(0, pair.indexOf(' '));
  const listed = new Tally<string>();
  for (const [pair, count] of pairCounts) listed.add(firstOf(pair), count);

  const chances = pairsInSample(sample);
  for (const [pair, chance] of chances)
    if (listed.has(firstOf(pair))) chances.set(pair, chance / 3);
  for (const [pair, count] of pairCounts) {
    const first = firstOf(pair);
    const total = Math.max((wordCounts.get(first) ?? 0) * PAIRS_PER_WORD_COUNTED, listed.of(first));
    chances.add(pair, count / total);
  }
  return chances;
}
