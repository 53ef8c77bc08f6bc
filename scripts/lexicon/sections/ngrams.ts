import {
  NGRAM_CONTEXTS,
  NGRAM_SYMBOLS,
  START_CONTEXT,
  WORD_EDGE,
} from '../../../src/engine/analysis/lexicon/lexicon';
import { letterIndex } from '../../../src/engine/text/ascii';
import { writeBitTable } from './bit-table';

const GRAMS = NGRAM_CONTEXTS * NGRAM_SYMBOLS;
/** The pseudo-count of the shorter context's estimate. */
const SHORTER_CONTEXT_WEIGHT = 20;

/** The character n-gram model: the cost of each letter after each three, from words of a-z. */
export function writeNgrams(words: Iterable<string>): Uint32Array {
  const counts = new Float64Array(GRAMS);
  for (const word of words) {
    let context = START_CONTEXT;
    for (let at = 0; at <= word.length; at++) {
      const symbol = at < word.length ? letterIndex(word.charCodeAt(at)) : WORD_EDGE;
      const gram = context * NGRAM_SYMBOLS + symbol;
      counts[gram] = (counts[gram] ?? 0) + 1;
      context = gram % NGRAM_CONTEXTS;
    }
  }
  return writeBitTable(smooth(counts).map((probability) => -Math.log2(probability)));
}

/** Turns counts into probabilities, interpolating with shorter contexts where a long one is rare. */
function smooth(counts: Float64Array): Float64Array {
  if (counts.length === 1) return Float64Array.of(1 / NGRAM_SYMBOLS);
  const shorterCounts = new Float64Array(counts.length / NGRAM_SYMBOLS);
  const totals = new Float64Array(shorterCounts.length);
  counts.forEach((count, gram) => {
    const shorter = gram % shorterCounts.length;
    const context = Math.floor(gram / NGRAM_SYMBOLS);
    shorterCounts[shorter] = (shorterCounts[shorter] ?? 0) + count;
    totals[context] = (totals[context] ?? 0) + count;
  });
  const shorterProbabilities = smooth(shorterCounts);
  return counts.map((count, gram) => {
    const prior =
      (shorterProbabilities[gram % shorterProbabilities.length] ?? 0) * SHORTER_CONTEXT_WEIGHT;
    const total = totals[Math.floor(gram / NGRAM_SYMBOLS)] ?? 0;
    return (count + prior) / (total + SHORTER_CONTEXT_WEIGHT);
  });
}
