import { isLetter, isLower, isUnmarkedEdge, letterIndex } from '../../text/ascii';
import { leetLetters } from '../../text/leet';
import type { NormalisedPassword } from '../../text/normalise';
import { UNKNOWN_WORD } from '../lexicon/entry';
import { EMPTY_HASH, extendHash } from '../lexicon/fingerprints';
import type { Lexicon } from '../lexicon/lexicon';
import { NO_NODE } from '../lexicon/word-graph';
import { wordPiece, type AddPiece } from '../piece';
import { capitalBits } from './capitals';

const APOSTROPHE = "'".charCodeAt(0);
const DIRECTIONS = [1, -1] as const;
const FIRST_LEET_BITS = 3;
const FURTHER_LEET_BITS = 1.5;
const BACKWARDS_BITS = 6;
const MIN_BACKWARDS_LENGTH = 5;
/** A whole run of letters that is a word this long is that word, whatever hides inside it. */
const MIN_SETTLED_LENGTH = 4;

/** Every dictionary word in the password: plain, in leet, with an apostrophe, or backwards. */
export function matchWords(
  { plain, lower }: NormalisedPassword,
  add: AddPiece,
  { words }: Lexicon,
): void {
  let origin = 0;
  let direction: 1 | -1 = 1;
  let settledUpTo = 0;

  /** Reads on from `at`, having come to `node` of the graph with `swaps` letters in leet. */
  function walk(node: number, at: number, hash: number, swaps: number): void {
    const code = lower.charCodeAt(at);
    if (isLower(code)) {
      step(node, code, at, hash, swaps);
    } else if (code === APOSTROPHE) {
      const isInsideWord = at !== origin && isLower(lower.charCodeAt(at + direction));
      if (isInsideWord) walk(node, at + direction, hash, swaps);
    } else if (direction === 1 && at < lower.length) {
      const readings = leetLetters(code);
      for (let index = 0; index < readings.length; index++) {
        step(node, readings.charCodeAt(index), at, hash, swaps + 1);
      }
    }
  }

  function step(node: number, letter: number, at: number, hashSoFar: number, swaps: number): void {
    const child = words.child(node, letterIndex(letter));
    if (child === NO_NODE) return;
    const hash = extendHash(hashSoFar, letter);
    const entry = words.entry(child);
    const start = Math.min(origin, at);
    const end = Math.max(origin, at) + 1;
    if (entry !== UNKNOWN_WORD && isRecognisable(end - start, swaps, direction)) {
      const disguise = leetBits(swaps) + (direction === 1 ? 0 : BACKWARDS_BITS);
      add(wordPiece({ start, end }, capitalBits(plain, start, end) + disguise, entry, hash));
      if (disguise === 0 && end - start >= MIN_SETTLED_LENGTH && isWholeRun(plain, start, end)) {
        settledUpTo = end;
      }
    }
    walk(child, at + direction, hash, swaps);
  }

  for (; origin < lower.length; origin = Math.max(origin + 1, settledUpTo)) {
    for (direction of DIRECTIONS) walk(words.root, origin, EMPTY_HASH, 0);
  }
}

function isWholeRun(plain: string, start: number, end: number): boolean {
  if (isUnmarkedEdge(plain, start) || isUnmarkedEdge(plain, end)) return false;
  // Leet may go on with a word that starts inside this one.
  const goesOnInLeet =
    leetLetters(plain.charCodeAt(end)) !== '' && isLetter(plain.charCodeAt(end + 1));
  for (let at = start + 1; at < end; at++) if (!isLower(plain.charCodeAt(at))) return false;
  return !goesOnInLeet;
}

export function leetBits(swaps: number): number {
  return swaps === 0 ? 0 : FIRST_LEET_BITS + (swaps - 1) * FURTHER_LEET_BITS;
}

/** Any few digits spell some short word in leet, and any few letters spell one backwards. */
function isRecognisable(length: number, swaps: number, direction: 1 | -1): boolean {
  if (direction === -1) return length >= MIN_BACKWARDS_LENGTH;
  return swaps < length && (length >= 5 || swaps * 2 <= length);
}
