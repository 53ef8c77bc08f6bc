import { NOUN, type Vocabulary, type WordClass } from '../vocabulary/vocabulary';
import { Counter } from './counter';

/** Stands before the first word and after the last. */
export const START: WordClass = 'start.plain';

/** The Zipf-Mandelbrot law turns a rank into a share of running text. */
const ZIPF_SHIFT = 2.7;
const ZIPF_EXPONENT = 1.07;

/** Pseudo-counts: how many observations the broader estimate weighs as, when it is interpolated. */
const GROUP_WEIGHT = 15;
const ANY_ORDER_WEIGHT = 12;

const groupOf = (wordClass: WordClass): string => wordClass.slice(0, wordClass.indexOf('.'));

/** Gives how many bits likelier a class is after another than its words are anywhere in a text. */
export function learnClassBigrams(
  sample: readonly string[][],
  vocabulary: Vocabulary,
): (first: WordClass, second: WordClass) => number {
  const share = new Counter<string>();
  for (const { rank, wordClass } of vocabulary.values()) {
    const probability = (rank + ZIPF_SHIFT) ** -ZIPF_EXPONENT;
    for (const key of [wordClass, groupOf(wordClass), 'all']) share.add(key, probability);
  }

  const seen = new Counter<string>();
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

  const interpolate = (count: number, total: number, broader: number, weight: number): number =>
    (count + broader * weight) / (total + weight);

  return (first, second) => {
    const [from, to] = [groupOf(first), groupOf(second)];
    if (second === START) {
      const anywhere = seen.of('all>end') / seen.of('all>');
      const endsAfter = (before: string, broader: number): number => {
        const ends = seen.of(`${before}>end`);
        return interpolate(ends, ends + seen.of(`${before}>`), broader, GROUP_WEIGHT);
      };
      return Math.log2(endsAfter(first, endsAfter(from, anywhere)) / anywhere);
    }
    const betweenGroups = seen.of(`${from}>${to}`);
    const groupAnywhere = share.of(to) / share.of('all');
    const group = interpolate(betweenGroups, seen.of(`${from}>`), groupAnywhere, ANY_ORDER_WEIGHT);
    const kindAnywhere = share.of(second) / share.of(to);
    const kind = interpolate(
      seen.of(`${from}>${second}`),
      betweenGroups,
      kindAnywhere,
      ANY_ORDER_WEIGHT,
    );
    const count = seen.of(`${first}>${second}`);
    const probability = interpolate(count, seen.of(`${first}>`), group * kind, GROUP_WEIGHT);
    return Math.log2(probability / (share.of(second) / share.of('all')));
  };
}
