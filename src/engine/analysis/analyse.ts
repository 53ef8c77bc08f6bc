import { isLetter } from '../text/ascii';
import type { Span } from '../../shared/span';
import type { NormalisedPassword } from '../text/normalise';
import { readChance, type Chance } from './chance';
import type { Lexicon } from './lexicon/lexicon';
import { matchCharacters } from './matchers/characters';
import { matchDates } from './matchers/dates';
import { matchEchoes } from './matchers/echoes';
import { matchFamousNumbers } from './matchers/famous-numbers';
import { matchKeyboard } from './matchers/keyboard';
import { findListed } from './matchers/listed';
import { matchMisspeltWords } from './matchers/misspelt-words';
import { matchSequences } from './matchers/sequences';
import { matchSpreadWords } from './matchers/spread-words';
import { matchTypos } from './matchers/typos';
import { matchUnknownWords } from './matchers/unknown-words';
import { matchWords } from './matchers/words';
import { readPhrase, type Phrase } from './phrase/phrase';
import { patternOf, type Piece } from './piece';
import { priceAsPassword } from './prices';
import { readingsOf, type Reading } from './readings';
import { cheapestSplit, type Lattice, type Split } from './split';

export interface Explanation {
  /** log2 of the guesses needed. */
  bits: number;
  pieces: Piece[];
  /** Words and patterns explain most of the password, and better than chance would. */
  isPatterned: boolean;
  phrase: Phrase | undefined;
}

export interface Analysis extends Explanation {
  /** The stretch that is on a public list, if the password is that or a variant of it. */
  listed: Span | undefined;
}

const MATCHERS = [
  matchCharacters,
  matchWords,
  matchUnknownWords,
  matchMisspeltWords,
  matchTypos,
  matchSpreadWords,
  matchSequences,
  matchFamousNumbers,
  matchKeyboard,
  matchDates,
  matchEchoes,
];

/** People make passwords from few and plain parts. Chance explains itself with many odd ones. */
const STRAY_DOUBT_BITS = 1.5;
const PART_DOUBT_BITS = 1.5;
const LEET_DOUBT_BITS = 4.5;
const MAX_DOUBT_BITS = 12;
const SENTENCE_DOUBT_BITS = 6;

export function analyse(typed: NormalisedPassword, lexicon: Lexicon): Analysis {
  const readings = readingsOf(typed);
  const { text } = readings[0];
  const chance = readChance(text);
  const explanations = readings.map((reading) => explain(reading, chance, lexicon));
  const believed = explanations.filter(({ isPatterned }) => isPatterned);
  const cheapest = (believed.length > 0 ? believed : explanations).reduce((best, other) =>
    other.bits < best.bits ? other : best,
  );
  const listed = findListed(text, lexicon);
  const bits = Math.min(cheapest.bits, chance.bits, listed?.bits ?? Infinity);
  return { ...cheapest, bits, listed };
}

function explain(reading: Reading, chance: Chance, lexicon: Lexicon): Explanation {
  const { text } = reading;
  const lattice: Piece[][] = [];
  for (let at = 0; at < text.length; at++) lattice.push([]);
  const add = (piece: Piece): void => void lattice[piece.start]?.push(piece);
  for (const match of MATCHERS) match(text, add, lexicon);

  const split = likeliestSplit(text, lattice);
  const isCovered = isMostlyPatterns(text, split);
  const phrase = isCovered ? readPhrase(text, lattice, split, lexicon) : undefined;
  const bits = reading.bits + Math.min(split.bits, phrase?.bits ?? Infinity);
  // A sentence is one plain idea, however oddly it is cut when read as a password.
  const doubt = phrase?.isSentence ? SENTENCE_DOUBT_BITS : doubtBits(text, split);
  const isPatterned = isCovered && bits + doubt < chance.bitsToBeat;
  return { bits, pieces: split.pieces, isPatterned, phrase: isPatterned ? phrase : undefined };
}

/** The cheapest split, but where a word and stray characters nearly tie, the word wins. */
function likeliestSplit(text: NormalisedPassword, lattice: Lattice): Split {
  const price = priceAsPassword(text);
  const { pieces, bits } = cheapestSplit(
    lattice,
    (piece, lastWord, lastPiece) =>
      price(piece, lastWord, lastPiece) + (isStray(piece) ? STRAY_DOUBT_BITS : 0),
  );
  return { pieces, bits: bits - pieces.filter(isStray).length * STRAY_DOUBT_BITS };
}

const isStray = ({ kind }: Piece): boolean => kind === 'random';

function doubtBits({ lower }: NormalisedPassword, { pieces }: Split): number {
  let bits = 0;
  for (const { kind, start, end } of pieces) {
    if (kind === 'random') bits += STRAY_DOUBT_BITS;
    else if (kind !== 'trimming') bits += PART_DOUBT_BITS;
    if (kind === 'word' && /[^a-z]/.test(lower.slice(start, end))) bits += LEET_DOUBT_BITS;
  }
  return Math.min(bits, MAX_DOUBT_BITS);
}

function isMostlyPatterns({ plain }: NormalisedPassword, { pieces }: Split): boolean {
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
