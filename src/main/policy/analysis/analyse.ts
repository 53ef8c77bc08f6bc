import { isLetter } from '../text/ascii';
import type { Span } from '../text/search';
import type { SeenText } from '../text/seen';
import type { Lexicon } from './lexicon/lexicon';
import { BITS_PER_RANDOM_CHARACTER, matchCharacters } from './matchers/characters';
import { matchDates } from './matchers/dates';
import { matchEchoes } from './matchers/echoes';
import { matchFamousNumbers } from './matchers/famous-numbers';
import { matchKeyboard } from './matchers/keyboard';
import { findListed } from './matchers/listed';
import { matchSequences } from './matchers/sequences';
import { matchSpreadWords } from './matchers/spread-words';
import { matchUnknownWords } from './matchers/unknown-words';
import { matchWords } from './matchers/words';
import { readPhrase, type Phrase } from './phrase/phrase';
import { patternOf, type Piece } from './piece';
import { priceAsPassword } from './prices';
import { cheapestSplit, type Lattice, type Split } from './split';

export interface Analysis {
  /** log2 of the guesses needed by the cheapest explanation of all. */
  bits: number;
  pieces: Piece[];
  /** Words and patterns explain most of the password, and better than chance would. */
  isPatterned: boolean;
  /** The stretch that is on a public list, if the password is that or a variant of it. */
  listed: Span | undefined;
  phrase: Phrase | undefined;
}

const MATCHERS = [
  matchCharacters,
  matchWords,
  matchUnknownWords,
  matchSpreadWords,
  matchSequences,
  matchFamousNumbers,
  matchKeyboard,
  matchDates,
  matchEchoes,
];

/**
 * A random string is explained this many bits below its cost about once in 2^bits times. Chance
 * has more ways to make patterns in a longer string, and a short one has few bits to save.
 */
const bitsToSave = (length: number): number => Math.min(length + 3, 2.1 * (length - 4));

export function analyse(text: SeenText, lexicon: Lexicon): Analysis {
  const lattice = findPieces(text, lexicon);
  const split = cheapestSplit(lattice, priceAsPassword(text));
  const listed = findListed(text, lexicon);
  const randomBits = text.length * BITS_PER_RANDOM_CHARACTER;
  const isCovered = split.bits < randomBits && isMostlyPatterns(text, split);
  const reading = isCovered ? readPhrase(text, lattice, lexicon) : undefined;
  const patternBits = Math.min(split.bits, reading?.bits ?? Infinity);
  const isPatterned = isCovered && randomBits - patternBits > bitsToSave(text.length);
  return {
    bits: Math.min(patternBits, listed?.bits ?? Infinity),
    pieces: split.pieces,
    isPatterned,
    listed,
    phrase: isPatterned ? reading : undefined,
  };
}

function findPieces(text: SeenText, lexicon: Lexicon): Lattice {
  const lattice: Piece[][] = [];
  for (let at = 0; at < text.length; at++) lattice.push([]);
  const add = (piece: Piece): void => void lattice[piece.start]?.push(piece);
  for (const match of MATCHERS) match(text, add, lexicon);
  return lattice;
}

function isMostlyPatterns({ plain }: SeenText, { pieces }: Split): boolean {
  // Each is the explained less the unexplained. Letters are counted apart as well, so that a word
  // cannot hide behind a long tail of digits.
  let characters = 0;
  let letters = 0;
  for (const piece of pieces) {
    const vote = patternOf(piece) ? 1 : -1;
    for (let at = piece.start; at < piece.end; at++) {
      characters += vote;
      if (isLetter(plain.charCodeAt(at))) letters += vote;
    }
  }
  return characters > 0 || letters > 2;
}
