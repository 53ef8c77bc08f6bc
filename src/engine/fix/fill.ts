import { LANGUAGES, type Language } from '../../shared/generator';
import type { Policy } from '../../shared/policy';
import { PLAIN_DIGITS } from '../generate/characters';
import { pick, type RandomInteger } from '../generate/draw';
import type { WordLists } from '../generate/passphrase';
import { capitalise } from '../text/ascii';

/** With fewer words than this, adding words would in effect make a new password. */
const MIN_WORDS_TO_KEEP = 2;
/** Adding more characters than this would in effect make a new password. */
const MAX_CHARACTERS_ADDED = 2;
/** Random small letters carry 4.7 bits each. A password with less has a pattern in it. */
const MIN_BITS_PER_RANDOM_CHARACTER = 4.5;

/** A short phrase, with the checker's word count and estimate. */
export interface ShortPhrase {
  text: string;
  words: number;
  bits: number;
}

interface Context {
  policy: Policy;
  wordLists: WordLists;
  /** Used unless the phrase is plainly in the other language. */
  language: Language;
  random: RandomInteger;
}

/**
 * Adds random words in the phrase's own style, until it has the policy's number of words and is as
 * strong as that many random ones, to the nearest word. Easy words therefore get more added.
 */
export function fillPhrase({ text, words, bits }: ShortPhrase, context: Context): string | null {
  if (words < MIN_WORDS_TO_KEEP) return null;
  const ownWords = text.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})/gu) ?? [];
  const list = listFor(ownWords, context);
  const worthInWords = Math.min(words, Math.round(bits / Math.log2(list.length)));
  const missing = context.policy.passphrase.minWords - worthInWords;

  const separator = separatorOf(text);
  const isCapitalised = !separator || ownWords.every((word) => /^\p{Lu}/u.test(word));
  const added = Array.from({ length: missing }, () => pick(list, context.random))
    .map((word) => separator + (isCapitalised ? capitalise(word) : word))
    .join('');
  // Digits and symbols at the end stay at the end.
  return text.replace(/\p{L}(?=\P{L}*$)/u, (lastLetter) => lastLetter + added);
}

/** Adds random digits to random characters that are a little too few. */
export function fillCharacters(
  { text, length, bits }: { text: string; length: number; bits: number },
  minLength: number,
  random: RandomInteger,
): string | null {
  const missing = minLength - length;
  if (missing > MAX_CHARACTERS_ADDED || bits < length * MIN_BITS_PER_RANDOM_CHARACTER) return null;
  return text + Array.from({ length: missing }, () => pick(PLAIN_DIGITS, random)).join('');
}

function listFor(words: string[], { wordLists, language }: Context): readonly string[] {
  const matches = (one: Language): number =>
    words.filter((word) => wordLists[one].includes(word.toLowerCase())).length;
  const best = LANGUAGES.reduce((a, b) => (matches(b) > matches(a) ? b : a), language);
  return wordLists[best];
}

/** The first single space or symbol between two letters. Empty if the words are joined. */
function separatorOf(text: string): string {
  return /\p{L}([^\p{L}\d'])\p{L}/u.exec(text)?.[1] ?? '';
}
