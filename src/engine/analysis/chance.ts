import { endOfLetters } from '../text/ascii';
import type { NormalisedPassword } from '../text/normalise';
import { BITS_PER_RANDOM_CHARACTER, SYMBOL_BITS, trimmingBits } from './matchers/characters';

/** The password read as the work of a generator. */
export interface Chance {
  /** What it costs an attacker who knows the generator. */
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
/** A generator adds little to satisfy a policy. Each further digit speaks for a person. */
const USUAL_ENDING = 2;
const LONG_ENDING_BITS = 3;
const MIN_GROUPS = 3;
const MIN_GROUP_LENGTH = 3;

/** Random syllables, as Apple's devices suggest: `giwhu5-Wenniq-fodtyp`. They only look like words. */
const [CONSONANT, VOWEL, OUTER] = ['[b-df-hj-np-tv-xz]', '[aeiouy]', '[^aeiouy]'];
const INNER = VOWEL + CONSONANT + CONSONANT + VOWEL;
const SYLLABLES = new RegExp(`^(?:${OUTER}${INNER}${OUTER}|\\d${CONSONANT}${INNER}){3,}$`, 'i');
/** Of 19 consonants and 6 vowels, and a share of placing one digit and one capital. */
const BITS_PER_SYLLABLE_LETTER = (4 * Math.log2(19) + 2 * Math.log2(6) + 2) / 6;

/** The bits that patterns must save. Chance has more ways to make them in a longer string. */
interface Margin {
  perCharacter: number;
  fromLength: number;
  min: number;
  max: number;
}
const AGAINST_ANY_CHARACTERS: Margin = { perCharacter: 1, fromLength: 4, min: 0, max: 30 };
/** Such generators are far rarer than people who choose a word, so a near tie goes to the word. */
const AGAINST_FEWER_CHARACTERS: Margin = { perCharacter: 0.5, fromLength: 18, min: -3.5, max: 8 };

export function readChance({ plain, length }: NormalisedPassword): Chance {
  const margin = ({ perCharacter, fromLength, min, max }: Margin): number =>
    Math.min(Math.max((length - fromLength) * perCharacter, min), max);
  const bits = narrowBits(plain);
  return {
    bits,
    bitsToBeat: Math.min(
      length * BITS_PER_RANDOM_CHARACTER - margin(AGAINST_ANY_CHARACTERS),
      bits - margin(AGAINST_FEWER_CHARACTERS),
    ),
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
  if (!alphabet) return plain.length * SYMBOL_BITS;
  const ending = isGrouped ? '' : plain.slice(body.length);
  const endingBits =
    trimmingBits(ending, 0, ending.length) +
    Math.max(ending.length - USUAL_ENDING, 0) * LONG_ENDING_BITS;
  return ALPHABET_CHOICE_BITS + body.length * Math.log2(alphabet.size) + endingBits;
}
