import { textBits } from '../../../src/engine/analysis/lexicon/entry';
import { NOUN, type Vocabulary, type WordClass } from '../vocabulary/vocabulary';
import { Tally } from './tally';

/** Stands before the first word and after the last. */
export const START: WordClass = 'start.plain';

/** How many sightings the broader estimate counts as, beside those of the narrower one. */
const GROUP_WEIGHT = 15;
const ANY_ORDER_WEIGHT = 12;

const groupOf = (wordClass: WordClass): string => wordClass.slice(0, wordClass.indexOf('.'));

/** Gives how many bits likelier a class is after another than its words are anywhere in a text. */
export function learnClassOrder(
  sample: readonly string[][],
  vocabulary: Vocabulary,
): (first: WordClass, second: WordClass) => number {
  const share = new Tally<string>();
  for (const { rank, wordClass } of vocabulary.values()) {
    const chance = 2 ** -textBits(Math.log2(rank));
    for (const key of [wordClass, groupOf(wordClass), 'all']) share.add(key, chance);
  }

  const seen = new Tally<string>();
  for (const sentence of sample) {
    let first = START;
    for (const word of sentence) {
      const second = vocabulary.get(word)?.wordClass ?? NOUN;
      for (const before of [first, groupOf(first)]) {
        for (const after of ['', second, groupOf(second)]) seen.add(`${before}>${after}`);
      }
      first = second;
    }
    for (const before of [first, groupOf(first), 'all']) seen.add(`${before}>end`);
    seen.add('all>', sentence.length);
  }

  const blend = (count: number, total: number, broader: number, weight: number): number =>
    (count + broader * weight) / (total + weight);

  return (first, second) => {
    const [from, to] = [groupOf(first), groupOf(second)];
    if (second === START) {
      const anywhere = seen.of('all>end') / seen.of('all>');
      const endsAfter = (before: string, broader: number): number => {
        const ends = seen.of(`${before}>end`);
        return blend(ends, ends + seen.of(`${before}>`), broader, GROUP_WEIGHT);
      };
      return Math.log2(endsAfter(first, endsAfter(from, anywhere)) / anywhere);
    }
    const betweenGroups = seen.of(`${from}>${to}`);
    const groupAnywhere = share.of(to) / share.of('all');
    const group = blend(betweenGroups, seen.of(`${from}>`), groupAnywhere, ANY_ORDER_WEIGHT);
    const kindAnywhere = share.of(second) / share.of(to);
    const kind = blend(seen.of(`${from}>${second}`), betweenGroups, kindAnywhere, ANY_ORDER_WEIGHT);
    const count = seen.of(`${first}>${second}`);
    const chance = blend(count, seen.of(`${first}>`), group * kind, GROUP_WEIGHT);
    return Math.log2(chance / share.of(second));
  };
}
