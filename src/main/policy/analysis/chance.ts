import { endOfLetters } from '../text/ascii';
import type { SeenText } from '../text/seen';
import { BITS_PER_RANDOM_CHARACTER, trimmingBits } from './matchers/characters';

/** The password read as the work of a generator. */
export interface Chance {
  /** What it costs an attacker who knows the generator. Infinite if it is none that we know. */
  bits: number;
  /** Words and patterns must come cheaper than this to be believed. */
  bitsToBeat: number;
}

/** Generators that draw from fewer characters than all, with a first capital for the policy. */
const ALPHABETS = [
  { shape: /^[A-Z]?[a-f\d]{12,}$/, size: 16 },
  { shape: /^[A-Z]?[a-z]+$/, size: 26 },
  { shape: /^[A-Z]?[a-z\d]+$/, size: 36 },
  { shape: /^[A-Za-z\d]+$/, size: 62 },
];
const ALPHABET_CHOICE_BITS = 3;
const MIN_GROUPS = 3;
const MIN_GROUP_LENGTH = 3;

/** Random syllables, as Apple's devices suggest: `giwhu5-Wenniq-fodtyp`. They only look like words. */
const FIVE_LETTERS = 'CVCCV'.replaceAll('C', '[b-df-hj-np-tv-xz]').replaceAll('V', '[aeiouy]');
const SYLLABLES = new RegExp(`^(?:${FIVE_LETTERS}[^aeiouy]|\\d${FIVE_LETTERS}){3,}$`, 'i');
/** Of 19 consonants and 6 vowels, and a share of placing one digit and one capital. */
const BITS_PER_SYLLABLE_LETTER = (4 * Math.log2(19) + 2 * Math.log2(6) + 2) / 6;

// A random string is explained t bits below its cost about once in 2^t times, and chance has more
// ways to make patterns in a longer one. Generators of all characters are the commonest by far.
const WIDE_DOUBT_BITS = -4;
const WIDE_DOUBT_PER_CHARACTER = 1;
const MAX_WIDE_DOUBT_BITS = 30;
const NARROW_DOUBT_BITS = -8;
const NARROW_DOUBT_PER_CHARACTER = 0.5;
const MAX_NARROW_DOUBT_BITS = 8;

export function readChance({ plain, length }: SeenText): Chance {
  const bits = narrowBits(plain);
  const wideDoubt = Math.min(
    WIDE_DOUBT_BITS + length * WIDE_DOUBT_PER_CHARACTER,
    MAX_WIDE_DOUBT_BITS,
  );
  const narrowDoubt = Math.min(
    NARROW_DOUBT_BITS + length * NARROW_DOUBT_PER_CHARACTER,
    MAX_NARROW_DOUBT_BITS,
  );
  return {
    bits,
    bitsToBeat: Math.min(length * BITS_PER_RANDOM_CHARACTER - wideDoubt, bits - narrowDoubt),
  };
}

function narrowBits(plain: string): number {
  // Groups of one length, as in `k7Qx-9mRt-2vLp`, have their separators for free.
  const groups = plain.split(/[^a-z\d]/i);
  const isGrouped =
    groups.length >= MIN_GROUPS &&
    groups.every(({ length }) => length >= MIN_GROUP_LENGTH && length === groups[0]?.length);
  const body = isGrouped ? groups.join('') : plain.slice(0, endOfLetters(plain));
  if (isGrouped && SYLLABLES.test(body)) return body.length * BITS_PER_SYLLABLE_LETTER;

  const alphabet = ALPHABETS.find(({ shape }) => shape.test(body));
  if (!alphabet) return Infinity;
  const endingBits = isGrouped ? 0 : trimmingBits(plain, body.length, plain.length);
  return ALPHABET_CHOICE_BITS + body.length * Math.log2(alphabet.size) + endingBits;
}
