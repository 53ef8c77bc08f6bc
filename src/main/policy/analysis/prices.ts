import { endOfLetters } from '../text/ascii';
import type { SeenText } from '../text/seen';
import { bestRankBits, isKnown } from './lexicon/entry';
import type { Price } from './split';

/** By Zipf's law, the word of rank r makes up about 1/(10 r) of running text. */
const ZIPF_BITS = Math.log2(10);
/** Saying that a word comes next, among the other kinds of piece. */
const NEW_WORD_BITS = 1;

/** Reads the password as most are made: words and patterns in any mix. */
export function priceAsPassword({ plain }: SeenText): Price {
  const afterLetters = endOfLetters(plain);
  return ({ kind, bits, entry, start, end }) => {
    if (kind !== 'word') return bits;
    // One word and an ending is what an attacker tries first, so it costs no more than its rank.
    const isOnlyWord = start === 0 && end >= afterLetters;
    // A word that we lack has paid for its spelling, which is a chance already and not a rank.
    const ownBits = isKnown(entry) ? bestRankBits(entry) : -ZIPF_BITS;
    return bits + ownBits + (isOnlyWord ? 0 : NEW_WORD_BITS + ZIPF_BITS);
  };
}
