import { endOfLetters, isLetter } from '../../text/ascii';
import { countDifferences, undoLeet } from '../../text/leet';
import type { NormalisedPassword } from '../../text/normalise';
import { MAX_LISTED_LENGTH, type Lexicon } from '../lexicon/lexicon';
import { piece, type Piece } from '../piece';
import { capitalBits } from './capitals';
import { BITS_PER_RANDOM_CHARACTER, trimmingBits } from './characters';
import { leetBits } from './words';

/** How far into the digits and symbols around the letters a listed password may reach. */
const MAX_REACH = 8;
/** The lists hold most strings of four characters, so a variant must be more than a chance hit. */
const MIN_BITS_SAVED = 12;
/** An attacker tries every listed password in all the likelier cases. */
const MAX_CAPITAL_BITS = 12;

/**
 * The listed password that this one is, or is a variant of: in other case, in leet, or with digits
 * and symbols added at either end. The bits are those of the whole variant.
 */
export function findListed(text: NormalisedPassword, lexicon: Lexicon): Piece | undefined {
  const { plain, lower, length } = text;
  let firstLetter = 0;
  const afterLetters = endOfLetters(plain);
  while (firstLetter < length && !isLetter(plain.charCodeAt(firstLetter))) firstLetter++;
  if (afterLetters - firstLetter > MAX_LISTED_LENGTH) return undefined;

  const starts = new Set([0, Math.max(firstLetter - 1, 0), firstLetter]);
  const ends = new Set([length]);
  for (let end = afterLetters; end < Math.min(length, afterLetters + MAX_REACH); end++)
    ends.add(end);
  const spellings = new Set([lower, undoLeet(lower, 0), undoLeet(lower, 1)]);

  let cheapest: Piece | undefined;
  for (const spelling of spellings) {
    for (const start of starts) {
      for (const end of ends) {
        const rankBits = start < end ? lexicon.passwordBits(spelling.slice(start, end)) : undefined;
        if (rankBits === undefined) continue;
        const swaps = countDifferences(lower, spelling, start, end);
        const ownBits =
          rankBits + leetBits(swaps) + Math.min(capitalBits(plain, start, end), MAX_CAPITAL_BITS);
        const isExact = end - start === length && swaps === 0;
        const bitsSaved = (end - start) * BITS_PER_RANDOM_CHARACTER - ownBits;
        if (!isExact && bitsSaved < MIN_BITS_SAVED) continue;

        const bits = ownBits + trimmingBits(plain, 0, start) + trimmingBits(plain, end, length);
        if (bits < (cheapest?.bits ?? Infinity)) cheapest = piece('listed', start, end, bits);
      }
    }
  }
  return cheapest;
}
