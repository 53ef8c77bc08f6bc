import {
  SPELLING_CONTEXTS,
  SPELLING_SYMBOLS,
  START_CONTEXT,
  WORD_EDGE,
} from '../../../src/engine/analysis/lexicon/lexicon';
import { letterIndex } from '../../../src/engine/text/ascii';
import { writeBitTable } from './bit-table';

const GRAMS = SPELLING_CONTEXTS * SPELLING_SYMBOLS;
/** How many sightings the shorter context counts as, beside those of the longer one. */
const SHORTER_CONTEXT_WEIGHT = 20;

/** The cost of each letter after each three before it, learnt from words of a-z. */
export function writeSpelling(words: Iterable<string>): Uint32Array {
  const counts = new Float64Array(GRAMS);
  for (const word of words) {
    let context = START_CONTEXT;
    for (let at = 0; at <= word.length; at++) {
      const symbol = at < word.length ? letterIndex(word.charCodeAt(at)) : WORD_EDGE;
      const gram = context * SPELLING_SYMBOLS + symbol;
      counts[gram] = (counts[gram] ?? 0) + 1;
      context = gram % SPELLING_CONTEXTS;
    }
  }
  return writeBitTable(smooth(counts).map((chance) => -Math.log2(chance)));
}

/** Turns counts into chances, leaning on shorter contexts where a long one is rare. */
function smooth(counts: Float64Array): Float64Array {
  if (counts.length === 1) return Float64Array.of(1 / SPELLING_SYMBOLS);
  const shorterCounts = new Float64Array(counts.length / SPELLING_SYMBOLS);
  const totals = new Float64Array(shorterCounts.length);
  counts.forEach((count, gram) => {
    const shorter = gram % shorterCounts.length;
    const context = Math.floor(gram / SPELLING_SYMBOLS);
    shorterCounts[shorter] = (shorterCounts[shorter] ?? 0) + count;
    totals[context] = (totals[context] ?? 0) + count;
  });
  const shorterChances = smooth(shorterCounts);
  return counts.map((count, gram) => {
    const prior = (shorterChances[gram % shorterChances.length] ?? 0) * SHORTER_CONTEXT_WEIGHT;
    const total = totals[Math.floor(gram / SPELLING_SYMBOLS)] ?? 0;
    return (count + prior) / (total + SHORTER_CONTEXT_WEIGHT);
  });
}
