import { endOfLetters, isLetter, isLower, isUpper } from '../../text/ascii';
import { leetLetters, undoLeet } from '../../text/leet';
import { capitalCost, leetCost } from '../formatting';
import { UNKNOWN_WORD } from '../lexicon/entry';
import { hashOf } from '../lexicon/hash-table';
import { createMatch, type Matcher } from '../match';

/** Offers each run of letters as a word that no dictionary has, at its cost in the n-gram model. */
export const matchUnknownWords: Matcher = ({ plain, lower }, { lexicon, weights }, add) => {
  function offer(spelling: string, start: number, end: number, leet: number): void {
    if (lexicon.words.lookUp(spelling, start, end) !== UNKNOWN_WORD) return;
    const cost = weights.unknownWord + lexicon.ngramCost(spelling, start, end);
    const capitals = capitalCost(plain, start, end, weights);
    const hash = hashOf(spelling, start, end);
    add(createMatch('word', start, end, cost, capitals, leet, UNKNOWN_WORD, hash));
  }

  for (let start = 0, end = 1; start < plain.length; start = end++) {
    if (!isLetter(plain.charCodeAt(start))) continue;
    while (end < plain.length && continuesWord(plain, end)) end++;
    offer(lower, start, end, 0);
  }

  // A word may also go on through leet, as `Tr0ub4dor` does.
  const afterLetters = endOfLetters(plain);
  let spelling: string | undefined;
  for (let start = 0, end = 1; start < afterLetters; start = end++) {
    if (!isLetter(plain.charCodeAt(start))) continue;
    let leet = 0;
    let hasLeet = false;
    for (; end < afterLetters; end++) {
      const code = plain.charCodeAt(end);
      if (isLower(code)) continue;
      if (leetLetters(code) === '') break;
      hasLeet = true;
      leet += leetCost(lower, end, leetLetters(code).charCodeAt(0), weights);
    }
    if (hasLeet) offer((spelling ??= undoLeet(lower, 0)), start, end, leet);
  }
};

/** A capital starts a new word, except in a row of capitals. */
function continuesWord(plain: string, at: number): boolean {
  const code = plain.charCodeAt(at);
  if (!isUpper(code)) return isLower(code);
  return isUpper(plain.charCodeAt(at - 1)) && !isLower(plain.charCodeAt(at + 1));
}
