import type { Span } from '../../shared/span';
import { DIGIT_COUNT } from './alphabets';

/** The cost of the password for an attacker who knows which generator made it. */
export type RandomBaseline = number;

/** Groups of two random syllables, as Apple's devices suggest: `giwhu5-Wenniq-fodtyp`. */
const [CONSONANT, VOWEL, OUTER] = ['[b-df-hj-np-tv-xz]', '[aeiouy]', '[^aeiouy-]'];
const INNER = VOWEL + CONSONANT + CONSONANT + VOWEL;
const GROUP = `(?:${OUTER}${INNER}${OUTER}|\\d${CONSONANT}${INNER})`;
const SYLLABLE_GROUPS = new RegExp(`^${GROUP}(?:-${GROUP}){2,}$`);
/** A lookahead, so that matches may overlap: a word beside the groups can have their shape. */
const THREE_GROUPS = new RegExp(`(?<![a-z\\d])(?=(${GROUP}(?:-${GROUP}){2})(?![a-z\\d]))`, 'g');
/** The generator picks from 19 consonants and 6 vowels. */
const GROUP_BITS = 4 * Math.log2(19) + 2 * Math.log2(6);

/**
 * Random syllables look like words, so they need a baseline of their own. Random characters do
 * not: the segmentation reads them as one run. Infinite for a password of any other shape.
 */
export function randomBaseline(lower: string): RandomBaseline {
  if (!SYLLABLE_GROUPS.test(lower)) return Infinity;
  const groups = lower.split('-').length;
  // One letter is a capital, and a digit takes the place of a consonant at either end of a group.
  return groups * GROUP_BITS + Math.log2(lower.length) + Math.log2((2 * groups * DIGIT_COUNT) / 19);
}

/** Each place where the text has the shape of such a generator's password. */
export function findSyllableGroups(lower: string): Span[] {
  return Array.from(lower.matchAll(THREE_GROUPS), ({ index, 1: groups = '' }) => ({
    start: index,
    end: index + groups.length,
  }));
}
