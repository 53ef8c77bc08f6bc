import { endOfLetters, isLetter, isLower, isUpper } from '../text/ascii';
import { leetLetters } from '../text/leet';
import type { SeenText } from '../text/seen';

/** The password as its maker may have had it in mind, before a change made to all of it. */
export interface Reading {
  text: SeenText;
  /** The cost of that change. */
  bits: number;
}

/** A first capital speaks against Caps Lock as much as this many small letters. Never a tie. */
const FIRST_LETTER_VOTES = 4.5;
/** More capitals than one for each word. */
const SCATTERED_SHARE = 0.3;
const ALTERNATING_BITS = 5;
const COIN_TOSS_BITS = 2;
const LEET_RULE_BITS = 4;
/** In a shorter password, the words' own search for leet does as well. */
const MIN_LENGTH_FOR_LEET_RULES = 16;

/** The same for a password and for its twin typed with Caps Lock on, so both get one verdict. */
export function readingsOf(typed: SeenText): [Reading, ...Reading[]] {
  const text = withoutCapsLock(typed);
  return [{ text, bits: 0 }, ...withoutScatteredCapitals(text), ...withoutLeetRules(text)];
}

export function invertCase(text: string): string {
  return text.replace(/[a-z]+|[A-Z]+/g, (run) =>
    isLower(run.charCodeAt(0)) ? run.toUpperCase() : run.toLowerCase(),
  );
}

function withoutCapsLock(typed: SeenText): SeenText {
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
function withoutScatteredCapitals(text: SeenText): Reading[] {
  let [letters, capitals, isAlternating] = [0, 0, true];
  for (let at = 0; at < text.length; at++) {
    const [last, code] = [text.plain.charCodeAt(at - 1), text.plain.charCodeAt(at)];
    if (!isLetter(code)) continue;
    letters++;
    if (isUpper(code)) capitals++;
    if (isLetter(last) && isUpper(last) === isUpper(code)) isAlternating = false;
  }
  if (capitals <= letters * SCATTERED_SHARE) return [];
  const bits = isAlternating ? ALTERNATING_BITS : COIN_TOSS_BITS + letters;
  return [{ text: { ...text, plain: text.lower }, bits }];
}

/** Whoever writes every `a` as `@` has made one choice, however long the text. */
function withoutLeetRules(text: SeenText): Reading[] {
  if (text.length < MIN_LENGTH_FOR_LEET_RULES) return [];
  const end = endOfLetters(text.plain);
  let body = text.plain.slice(0, end);
  let [rules, swaps] = [0, 0];
  for (const symbol of new Set(body.replace(/[a-z]+/gi, ''))) {
    const letter = [...leetLetters(symbol.charCodeAt(0))].find((one) => !body.includes(one));
    if (letter === undefined) continue;
    const parts = body.split(symbol);
    body = parts.join(letter);
    rules++;
    swaps += parts.length - 1;
  }
  if (swaps <= rules) return [];
  const plain = body + text.plain.slice(end);
  return [{ text: { ...text, plain, lower: plain.toLowerCase() }, bits: rules * LEET_RULE_BITS }];
}
