import { endOfLetters, isLetter, isLower, isUpper } from '../text/ascii';
import { leetLetters } from '../text/leet';
import type { NormalisedPassword } from '../text/normalise';
import { capitalBits } from './matchers/capitals';

/** The password as its maker may have had it in mind, before a change made to all of it. */
export interface Reading {
  text: NormalisedPassword;
  /** The cost of that change. */
  bits: number;
}

/** A first capital speaks against Caps Lock as much as this many small letters. Never a tie. */
const FIRST_LETTER_VOTES = 4.5;
/** In a long text, only more capitals than one for each word are worth a second reading. */
const SHORT_TEXT = 16;
const SCATTERED_SHARE = 0.3;
const ALTERNATING_BITS = 5;
const COIN_TOSS_BITS = 2;
const LEET_RULE_BITS = 3;
const LEET_HERE_BITS = 2;
/** In a shorter password, the words' own search for leet does as well. */
const MIN_LENGTH_FOR_LEET = 13;

/** The same for a password and for its twin typed with Caps Lock on, so both get one verdict. */
export function readingsOf(typed: NormalisedPassword): [Reading, ...Reading[]] {
  const text = withoutCapsLock(typed);
  return [{ text, bits: 0 }, ...withoutScatteredCapitals(text), ...withoutLeet(text)];
}

export function invertCase(text: string): string {
  return text.replace(/[a-z]+|[A-Z]+/g, (run) =>
    isLower(run.charCodeAt(0)) ? run.toUpperCase() : run.toLowerCase(),
  );
}

function withoutCapsLock(typed: NormalisedPassword): NormalisedPassword {
  let votes: number | undefined;
  for (let at = 0; at < typed.length; at++) {
    const code = typed.plain.charCodeAt(at);
    if (!isLetter(code)) continue;
    const vote = isLower(code) ? 1 : -1;
    votes = votes === undefined ? -vote * FIRST_LETTER_VOTES : votes + vote;
  }
  return (votes ?? 0) < 0 ? { ...typed, plain: invertCase(typed.plain) } : typed;
}

/** `sOmMaRlOv`, where the capitals mark no words. */
function withoutScatteredCapitals(text: NormalisedPassword): Reading[] {
  let [letters, capitals, isAlternating] = [0, 0, true];
  for (let at = 0, last = NaN; at < text.length; at++) {
    const code = text.plain.charCodeAt(at);
    if (!isLetter(code)) continue;
    letters++;
    if (isUpper(code)) capitals++;
    if (isLetter(last) && isUpper(last) === isUpper(code)) isAlternating = false;
    last = code;
  }
  const mayBeScattered =
    letters <= SHORT_TEXT ? capitals > 1 : capitals > letters * SCATTERED_SHARE;
  if (!mayBeScattered) return [];
  const coinTossBits = Math.min(COIN_TOSS_BITS + letters, capitalBits(text.plain, 0, text.length));
  const bits = isAlternating ? ALTERNATING_BITS : coinTossBits;
  return [{ text: { ...text, plain: text.lower }, bits }];
}

/** Leet all through a text. Whoever writes every `a` as `@` has made only one choice. */
function withoutLeet(text: NormalisedPassword): Reading[] {
  const capitals = text.plain.replace(/[^A-Z]+/g, '').length;
  if (text.length < MIN_LENGTH_FOR_LEET || capitals > text.length * SCATTERED_SHARE) return [];
  const end = endOfLetters(text.plain);
  let body = text.plain.slice(0, end);
  let [bits, swaps] = [0, 0];
  for (const symbol of new Set(body.replace(/[a-z]+/gi, ''))) {
    const letters = leetLetters(symbol.charCodeAt(0)).split('');
    const everywhere = letters.find((letter) => !body.includes(letter));
    const letter = everywhere ?? letters[0];
    if (letter === undefined) continue;
    const parts = body.split(symbol);
    body = parts.join(letter);
    swaps += parts.length - 1;
    bits += LEET_RULE_BITS + (everywhere ? 0 : (parts.length - 1) * LEET_HERE_BITS);
  }
  if (swaps < 2) return [];
  const inLetters = body + text.plain.slice(end);
  // Where capitals mark the words, a symbol may have been one, and must not read as a small letter.
  const plain = /[a-z][A-Z].*[a-z][A-Z]/.test(body) ? text.plain : inLetters;
  const lower = inLetters.toLowerCase();
  return [{ text: { ...text, plain, lower }, bits }];
}
