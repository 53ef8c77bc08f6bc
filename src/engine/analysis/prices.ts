import { endOfLetters } from '../text/ascii';
import type { NormalisedPassword } from '../text/normalise';
import { bestRankBits, isKnown } from './lexicon/entry';
import type { Price } from './split';

/** By Zipf's law, the word of rank r makes up about 1/(10 r) of running text. */
const ZIPF_BITS = Math.log2(10);
/** Saying that a word comes next, among the other kinds of piece. */
const NEW_WORD_BITS = 2;
/** Saying that it is in none of our dictionaries. */
const NEW_UNKNOWN_BITS = 4;
/** Whoever walks the keyboard once is likely to go on doing so. */
const NEXT_WALK_GAIN_BITS = 2.5;

/** Reads the password as most are made: words and patterns in any mix. */
export function priceAsPassword({ plain }: NormalisedPassword): Price {
  const afterLetters = endOfLetters(plain);
  return ({ kind, bits, entry, start, end }, _, lastPiece) => {
    if (kind === 'keyboard' && lastPiece?.kind === kind) return bits - NEXT_WALK_GAIN_BITS;
    if (kind !== 'word') return bits;
    // One word with trimmings is what an attacker tries first, so it costs no more than its rank.
    const isFirst = start === 0 || (lastPiece?.kind === 'trimming' && lastPiece.start === 0);
    const isOnlyWord = isFirst && end >= afterLetters;
    // A word that we lack has paid for its spelling, which is a chance already and not a rank.
    if (!isKnown(entry)) return bits + (isOnlyWord ? 0 : NEW_UNKNOWN_BITS);
    return bits + bestRankBits(entry) + (isOnlyWord ? 0 : NEW_WORD_BITS + ZIPF_BITS);
  };
}
