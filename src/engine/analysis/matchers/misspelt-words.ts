import { endOfLetters, isLower, letterIndex } from '../../text/ascii';
import { leetLetters } from '../../text/leet';
import type { NormalisedPassword } from '../../text/normalise';
import { bestRankBits, isKnown } from '../lexicon/entry';
import { hashOf } from '../lexicon/fingerprints';
import type { Lexicon } from '../lexicon/lexicon';
import { firstLetter, NO_NODE } from '../lexicon/word-graph';
import { wordPiece, type AddPiece, type Piece } from '../piece';
import { capitalBits } from './capitals';
import { trimmingBits } from './characters';
import { leetBits } from './words';

/** Nearly any shorter string is a slip away from some word. */
const MIN_LENGTH = 6;
const MAX_LENGTH = 20;
/** More of either would cost more than the word saves. */
const MAX_NON_LETTERS = 4;
const MAX_CAPITAL_BITS = 9;
/** Saying that there is a change, of which kind, and where. */
const SLIP_BITS = 7;
/** Few words this long cost less. */
const COMMON_WORD_BITS = 10;
const LETTER_BITS = Math.log2(26);

/**
 * All the letters as one word with a slip in it: a character dropped, added, replaced or swapped
 * with the next. Digits and symbols may be put in besides: `Exped8tion`, `Konfron9tera`.
 */
export function matchMisspeltWords(
  { plain, lower }: NormalisedPassword,
  add: AddPiece,
  { words }: Lexicon,
): void {
  const [start, end] = [lower.search(/[a-z]/), endOfLetters(lower)];
  if (end - start < MIN_LENGTH || end - start > MAX_LENGTH) return;
  const written = lower.slice(start, end);
  const capitals = capitalBits(plain, start, end);
  if (capitals > MAX_CAPITAL_BITS || written.replace(/[a-z]+/g, '').length > MAX_NON_LETTERS)
    return;

  let best: Piece | undefined;
  let bestBits = written.length * LETTER_BITS;
  const after = (node: number, letter: number): number =>
    node === NO_NODE || !isLower(letter) ? NO_NODE : words.child(node, letterIndex(letter));

  function walk(node: number, at: number, bits: number, maySlip: boolean): void {
    if (node === NO_NODE || bits >= bestBits) return;
    if (at === end) {
      const entry = words.entry(node);
      if (!isKnown(entry) || bits + bestRankBits(entry) >= bestBits) return;
      bestBits = bits + bestRankBits(entry);
      best = wordPiece({ start, end }, bits + capitals, entry, hashOf(written));
      return;
    }

    const code = lower.charCodeAt(at);
    const last = lower.charCodeAt(at - 1);
    let oddBits = SLIP_BITS + LETTER_BITS;
    if (isLower(code)) {
      walk(after(node, code), at + 1, bits, maySlip);
    } else {
      oddBits = trimmingBits(plain, at, at + 1) + (isLower(last) ? SLIP_BITS : 0);
      for (const letter of leetLetters(code)) {
        walk(after(node, letter.charCodeAt(0)), at + 1, bits + leetBits(1), maySlip);
      }
      walk(node, at + 1, bits + oddBits, false);
    }
    if (!maySlip || bits + SLIP_BITS + COMMON_WORD_BITS >= bestBits) return;

    walk(node, at + 1, bits + (code === last ? SLIP_BITS : oddBits), false);
    walk(after(after(node, lower.charCodeAt(at + 1)), code), at + 2, bits + SLIP_BITS, false);
    for (let left = words.letters(node); left !== 0; left &= left - 1) {
      const child = words.child(node, firstLetter(left));
      walk(child, at + 1, bits + oddBits, false);
      walk(after(child, code), at + 1, bits + SLIP_BITS, false);
    }
  }

  walk(words.root, start, 0, true);
  if (best) add(best);
}
