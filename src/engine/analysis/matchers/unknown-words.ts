import { endOfLetters, isLetter, isLower, isUpper } from '../../text/ascii';
import { countDifferences, undoLeet } from '../../text/leet';
import type { NormalisedPassword } from '../../text/normalise';
import { UNKNOWN_WORD } from '../lexicon/entry';
import { hashOf } from '../lexicon/fingerprints';
import type { Lexicon } from '../lexicon/lexicon';
import { wordPiece, type AddPiece } from '../piece';
import { capitalBits } from './capitals';
import { leetBits } from './words';

const MIN_LENGTH = 3;
const MAX_LENGTH = 24;

/** Offers each run of letters as a word that we lack, priced by how word-like its spelling is. */
export function matchUnknownWords(
  { plain, lower }: NormalisedPassword,
  add: AddPiece,
  lexicon: Lexicon,
): void {
  function offer(spelling: string, start: number, end: number): void {
    if (end - start < MIN_LENGTH || end - start > MAX_LENGTH) return;
    const bits =
      lexicon.spellingBits(spelling, start, end) +
      capitalBits(plain, start, end) +
      leetBits(countDifferences(lower, spelling, start, end));
    add(wordPiece({ start, end }, bits, UNKNOWN_WORD, hashOf(spelling.slice(start, end))));
  }

  for (let start = 0, end = 1; start < plain.length; start = end++) {
    if (!isLetter(plain.charCodeAt(start))) continue;
    while (continuesWord(plain, end)) end++;
    offer(lower, start, end);
  }

  // All before the ending may also be one word in leet, as in `Tr0ub4dor#3`.
  const stem = lower.slice(0, endOfLetters(lower));
  const spelling = stem.length <= MAX_LENGTH ? undoLeet(stem, 0) : stem;
  if (spelling !== stem && /^[a-z]+$/.test(spelling)) offer(spelling, 0, stem.length);
}

function continuesWord(plain: string, at: number): boolean {
  const code = plain.charCodeAt(at);
  if (!isUpper(code)) return isLower(code);
  return isUpper(plain.charCodeAt(at - 1)) && !isLower(plain.charCodeAt(at + 1));
}
