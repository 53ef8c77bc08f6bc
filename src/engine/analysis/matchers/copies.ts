import { capitalCost } from '../formatting';
import { createMatch, type Matcher } from '../match';

/** Stretches that copy an earlier one, in any case: the second half of `Kx7mQkx7mq`. */
export const matchCopies: Matcher = ({ plain, lower }, { weights }, add) => {
  const minLength = weights.minPatternLength;
  for (let start = 1; start + minLength <= lower.length; start++) {
    const source = findSource(lower, start, minLength);
    if (source < 0) continue;
    const distance = start - source;
    let end = start + minLength;
    while (end < lower.length && lower[end] === lower[end - distance]) end++;

    const isSameCase = plain.startsWith(plain.slice(start + 1, end), source + 1);
    const capitals = isSameCase ? 0 : capitalCost(plain, start, end, weights);
    // An attacker guesses where the source starts, and how long it is.
    const cost = weights.copy + Math.log2(start * (end - start));
    // The match before may reach a little way into the copy, as a word does with its plural.
    for (let from = start; from < start + minLength && from + minLength <= end; from++) {
      add(createMatch('copy', from, end, cost, capitals));
    }
    start = end - minLength + 1;
  }
};

/** The nearest earlier place that starts with the same `length` characters, or -1. */
function findSource(lower: string, start: number, length: number): number {
  const first = lower.charCodeAt(start);
  for (let source = start - 1; source >= 0; source--) {
    if (lower.charCodeAt(source) !== first) continue;
    let same = 1;
    while (same < length && lower.charCodeAt(source + same) === lower.charCodeAt(start + same))
      same++;
    if (same === length) return source;
  }
  return -1;
}
