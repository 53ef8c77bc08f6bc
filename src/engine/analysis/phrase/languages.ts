import { bestRankBits, isKnown, textBits, type Entry } from '../lexicon/entry';
import type { Language, Lexicon } from '../lexicon/lexicon';
import type { Piece } from '../piece';

/** How much rarer a word is outside its own language than its rank says. */
const LOAN_BITS = 4;
const MIN_LOAN_RANK_BITS = 13;
/** Danish and Norwegian, say, may both be worth a closer look. */
const MAX_LANGUAGES = 2;
const NEAR_MISS_BITS = 6;

/** Choosing among the words that a language's list lacks. An unknown one has paid for its spelling. */
export function unlistedWordBits(entry: Entry): number {
  return isKnown(entry) ? Math.max(bestRankBits(entry), MIN_LOAN_RANK_BITS) + LOAN_BITS : 0;
}

/** What a word costs anywhere in a text in this language. */
export function wordBitsInText(entry: Entry, language: Language, { facts }: Lexicon): number {
  const asListed = textBits(facts.rankBits(entry, language.number));
  return Math.min(asListed, language.unlistedBits + unlistedWordBits(entry));
}

/** The languages in which these words are the commonest. */
export function guessLanguages(words: readonly Piece[], lexicon: Lexicon): Language[] {
  const scores = lexicon.languages.map((language) => {
    let bits = language.choiceBits;
    for (const { entry } of words) bits += wordBitsInText(entry, language, lexicon);
    return { language, bits };
  });
  const best = Math.min(...scores.map(({ bits }) => bits));
  return scores
    .filter(({ bits }) => bits <= best + NEAR_MISS_BITS)
    .sort((a, b) => a.bits - b.bits)
    .slice(0, MAX_LANGUAGES)
    .map(({ language }) => language);
}
