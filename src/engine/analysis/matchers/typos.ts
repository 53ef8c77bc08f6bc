import { isLower, letterIndex } from '../../text/ascii';
import type { NormalisedPassword } from '../../text/normalise';
import { bestRankBits } from '../lexicon/entry';
import { EMPTY_HASH, extendHash } from '../lexicon/fingerprints';
import type { Lexicon } from '../lexicon/lexicon';
import { firstLetter, NO_NODE } from '../lexicon/word-graph';
import { wordPiece, type AddPiece } from '../piece';

/** Words run together. Where they are set apart, a typo spoils one word and no more. */
const LONG_RUN = /[a-z]{20,}/gi;
/** The search is slow, and a longer text shows what it is even with a word or two spoilt. */
const MAX_TEXT_LENGTH = 80;
const TYPO_BITS = 9;
/** Nearly any stretch is a typo away from some short or rare word. */
const MIN_LENGTH = 4;
const MAX_RANK_BITS = 14;
const A = 'a'.charCodeAt(0);

/** Common words inside a long run of letters, with a letter dropped, doubled or swapped. */
export function matchTypos(
  { plain, lower }: NormalisedPassword,
  add: AddPiece,
  { words }: Lexicon,
): void {
  if (plain.length > MAX_TEXT_LENGTH) return;
  let start = 0;

  function read(node: number, letter: number, at: number, hash: number, hasTypo: boolean): void {
    const child = isLower(letter) ? words.child(node, letterIndex(letter)) : NO_NODE;
    if (child === NO_NODE) return;
    const longer = extendHash(hash, letter);
    const code = lower.charCodeAt(at);
    read(child, code, at + 1, longer, hasTypo);
    if (hasTypo) {
      const entry = words.entry(child);
      if (at - start >= MIN_LENGTH && bestRankBits(entry) <= MAX_RANK_BITS) {
        add(wordPiece({ start, end: at }, TYPO_BITS, entry, longer));
      }
    } else if (isLower(code)) {
      const next = lower.charCodeAt(at + 1);
      if (code === letter) read(node, letter, at + 1, hash, true);
      for (let left = words.letters(child); left !== 0; left &= left - 1) {
        const other = A + firstLetter(left);
        const beyond = words.child(child, letterIndex(other));
        read(beyond, code, at + 1, extendHash(longer, other), true);
        if (other === next) read(beyond, code, at + 2, extendHash(longer, other), true);
      }
    }
  }

  for (const { 0: run, index } of plain.matchAll(LONG_RUN)) {
    if (/[A-Z]/.test(run.slice(1))) continue;
    for (start = index; start < index + run.length; start++) {
      read(words.root, lower.charCodeAt(start), start + 1, EMPTY_HASH, false);
    }
  }
}
