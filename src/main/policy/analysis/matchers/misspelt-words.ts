import { endOfLetters, isLower, letterIndex } from '../../text/ascii';
import { leetLetters } from '../../text/leet';
import type { Span } from '../../text/search';
import type { SeenText } from '../../text/seen';
import { bestRankBits, isKnown } from '../lexicon/entry';
import { hashOf } from '../lexicon/fingerprints';
import type { Lexicon } from '../lexicon/lexicon';
import { NO_NODE } from '../lexicon/word-graph';
import { wordPiece, type AddPiece, type Piece } from '../piece';
import { capitalBits } from './capitals';
import { trimmingBits } from './characters';
import { leetBits } from './words';

/** Nearly any shorter string is a slip away from some word. */
const MIN_LENGTH = 6;
const MAX_LENGTH = 24;
/** Saying that there is a slip, of which kind, and where. */
const SLIP_BITS = 8;
/** The same for digits or symbols put into the word, which people do on purpose. */
const INSERT_BITS = 7;
const MAX_BITS = 28;
const MAX_NON_LETTERS = 4;
/** Random capitals would cost more than the word saves. */
const MAX_CAPITAL_BITS = 9;
const A = 'a'.charCodeAt(0);
const Z = 'z'.charCodeAt(0);

/**
 * All the letters as one word with a slip in it (a letter dropped, doubled or swapped with the
 * next), or with digits and symbols put into it or over a letter: `Konfron9tera`, `Exped8tion`.
 */
export function matchMisspeltWords(
  { plain, lower }: SeenText,
  add: AddPiece,
  { words }: Lexicon,
): void {
  const span: Span = { start: lower.search(/[a-z]/), end: endOfLetters(lower) };
  const { start, end } = span;
  if (end - start < MIN_LENGTH || end - start > MAX_LENGTH) return;
  const capitals = capitalBits(plain, start, end);
  const nonLetters = lower.slice(start, end).replace(/[a-z]+/g, '').length;
  if (capitals > MAX_CAPITAL_BITS || nonLetters > MAX_NON_LETTERS) return;

  let best: Piece | undefined;
  let bestBits = Infinity;
  const after = (node: number, letter: number): number =>
    node === NO_NODE ? NO_NODE : words.child(node, letterIndex(letter));

  function walk(node: number, at: number, bits: number, maySlip: boolean): void {
    if (node === NO_NODE || bits > Math.min(MAX_BITS, bestBits)) return;
    if (at === end) {
      const entry = words.entry(node);
      if (!isKnown(entry) || bits + bestRankBits(entry) >= bestBits) return;
      bestBits = bits + bestRankBits(entry);
      best = wordPiece(span, bits + capitals, entry, hashOf(lower.slice(start, end)));
      return;
    }
    const code = lower.charCodeAt(at);
    const last = lower.charCodeAt(at - 1);
    if (!isLower(code)) {
      const putBits = trimmingBits(plain, at, at + 1) + (isLower(last) ? INSERT_BITS : 0);
      walk(node, at + 1, bits + putBits, maySlip);
      const inLeet = leetLetters(code);
      for (let letter = A; letter <= Z; letter++) {
        const more = inLeet.includes(String.fromCharCode(letter)) ? leetBits(1) : putBits;
        walk(after(node, letter), at + 1, bits + more, maySlip);
      }
      return;
    }
    walk(after(node, code), at + 1, bits, maySlip);
    if (!maySlip || at === start) return;
    const slipped = bits + SLIP_BITS;
    for (let letter = A; letter <= Z; letter++)
      walk(after(after(node, letter), code), at + 1, slipped, false);
    if (code === last) walk(node, at + 1, slipped, false);
    const next = lower.charCodeAt(at + 1);
    if (isLower(next)) walk(after(after(node, next), code), at + 2, slipped, false);
  }

  walk(words.root, start, 0, true);
  if (best) add(best);
}
