import { isLetter, isUnmarkedEdge } from '../../text/ascii';
import { leetLetters } from '../../text/leet';
import { capitalCost, leetCost } from '../formatting';
import { EMPTY_HASH, extendHash, extendSecondHash } from '../lexicon/hash-table';
import { MAX_LISTED_LENGTH } from '../lexicon/lexicon';
import { createMatch, type Matcher } from '../match';

const SPACE = ' '.charCodeAt(0);

/**
 * Passwords of the public lists, in any case, in leet or with spaces put in. A look-up is slow, so
 * they are sought only at the start, with or without the digits and symbols there.
 */
export const matchListed: Matcher = ({ plain, lower }, { lexicon, weights }, add) => {
  /** `read` gives the character that a typed one stands for, or nothing if it is to be skipped. */
  function lookUpFrom(start: number, read: (code: number) => number | undefined): void {
    let [first, second, disguise, isChanged] = [EMPTY_HASH, EMPTY_HASH, 0, read === asTyped];
    const limit = Math.min(lower.length, start + MAX_LISTED_LENGTH);
    for (let at = start; at < limit; at++) {
      const typed = lower.charCodeAt(at);
      const code = read(typed);
      if (code !== typed) {
        disguise += code === undefined ? weights.insertion : leetCost(lower, at, code, weights);
        isChanged = true;
      }
      if (code === undefined) continue;
      first = extendHash(first, code);
      second = extendSecondHash(second, code);

      const end = at + 1;
      const isWhole = end - start === lower.length;
      if (!isChanged || (!isWhole && end - start < weights.minTellingLength)) continue;
      if (end < lower.length && isUnmarkedEdge(plain, end)) continue;
      const rankBits = lexicon.passwords.get(first, second);
      if (rankBits === undefined) continue;
      add(
        createMatch(
          'listed',
          start,
          end,
          rankBits,
          Math.min(capitalCost(plain, start, end, weights), weights.maxListedCapitals),
          disguise,
        ),
      );
    }
  }

  let firstLetter = 0;
  while (firstLetter < lower.length && !isLetter(lower.charCodeAt(firstLetter))) firstLetter++;
  const readings = [asTyped];
  if (lower.includes(' ')) readings.push(withoutSpaces);
  if (/[^a-z].*[a-z]/.test(lower)) readings.push(inLeet);
  if (/[1!|6].*[a-z]/.test(lower)) readings.push(inOtherLeet);
  for (const read of readings) {
    lookUpFrom(0, read);
    // The character before the first letter may be one in leet, as in `#1$ummer`.
    if (firstLetter > 1) lookUpFrom(firstLetter - 1, read);
    if (firstLetter > 0) lookUpFrom(firstLetter, read);
  }
};

const asTyped = (code: number): number | undefined => code;
const withoutSpaces = (code: number): number | undefined => (code === SPACE ? undefined : code);
const inLeet = (code: number): number => leetLetters(code).charCodeAt(0) || code;
/** Some characters stand for either of two letters. */
const inOtherLeet = (code: number): number => leetLetters(code).charCodeAt(1) || inLeet(code);
