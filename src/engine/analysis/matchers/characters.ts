import { isDigit, isLetter, isLower, isUpper } from '../../text/ascii';
import type { NormalisedPassword } from '../../text/normalise';
import { forEachPartOfRun, piece, type AddPiece } from '../piece';

/** One of the 62 letters and digits. */
export const BITS_PER_RANDOM_CHARACTER = Math.log2(62);
export const SYMBOL_BITS = 7;
const DIGIT_BITS = Math.log2(10);

/** A run of one class costs less a character, once its class and length are paid for. */
const RUN_BITS = 4.5;
const MIN_RUN = 3;
const RUN_CLASSES = [
  { has: isLower, bits: Math.log2(26) },
  { has: isUpper, bits: Math.log2(26) },
  { has: isDigit, bits: DIGIT_BITS },
];

const FAVOURITE_SYMBOLS = '!.-_#@*$? ';
const FAVOURITE_SYMBOL_BITS = 3;
const OTHER_SYMBOL_BITS = 6;
/** Nobody adds more to satisfy a policy, unless as a repeat or a walk. */
const MAX_ENDING_SYMBOLS = 3;
/** Fewer people put them first, and then before a word. */
const BEGINNING_BITS = 2.5;
const BEGINNING = /^[\d!#*]{1,4}(?=[A-Z][a-z]{3})/;

/** Prices the characters that no pattern explains, so that every password has some split. */
export function matchCharacters({ plain }: NormalisedPassword, add: AddPiece): void {
  for (let at = 0; at < plain.length; at++) {
    const bits = isSymbol(plain.charCodeAt(at)) ? SYMBOL_BITS : BITS_PER_RANDOM_CHARACTER;
    add(piece('random', at, at + 1, bits));
  }
  matchRuns(plain, add);
  matchSeparators(plain, add);
  matchBeginning(plain, add);
  matchEnding(plain, add);
}

/** The cost of the digits and symbols that people add to satisfy a policy. */
export function trimmingBits(plain: string, start: number, end: number): number {
  let bits = 0;
  for (let at = start; at < end; at++) {
    if (isDigit(plain.charCodeAt(at))) bits += DIGIT_BITS;
    else if (FAVOURITE_SYMBOLS.includes(plain.charAt(at))) bits += FAVOURITE_SYMBOL_BITS;
    else bits += OTHER_SYMBOL_BITS;
  }
  return bits;
}

function matchRuns(plain: string, add: AddPiece): void {
  for (const { has, bits } of RUN_CLASSES) {
    for (let start = 0, end = 0; start < plain.length; start = ++end) {
      while (has(plain.charCodeAt(end))) end++;
      if (end - start < MIN_RUN) continue;
      forEachPartOfRun({ start, end }, MIN_RUN, (from, to) => {
        add(piece('random', from, to, RUN_BITS + (to - from) * bits));
      });
    }
  }
}

/** A symbol between words is chosen once, and is then free each time it comes again. */
function matchSeparators(plain: string, add: AddPiece): void {
  let lastSeparator = '';
  for (let at = 2; at < plain.length - 1; at++) {
    if (!isSymbol(plain.charCodeAt(at)) || !isLetter(plain.charCodeAt(at + 1))) continue;
    const symbol = plain.charAt(at);
    if (symbol === lastSeparator) add(piece('trimming', at, at + 1, 0));
    else if (plain.includes(symbol, at + 2)) add(piece('trimming', at, at + 1, 3));
    lastSeparator = symbol;
  }
}

function matchBeginning(plain: string, add: AddPiece): void {
  const end = BEGINNING.exec(plain)?.[0].length;
  if (end) add(piece('trimming', 0, end, BEGINNING_BITS + trimmingBits(plain, 0, end)));
}

function matchEnding(plain: string, add: AddPiece): void {
  for (let at = plain.length - 1, symbols = 0; at > 0 && !isLetter(plain.charCodeAt(at)); at--) {
    if (isSymbol(plain.charCodeAt(at)) && ++symbols > MAX_ENDING_SYMBOLS) break;
    add(piece('trimming', at, at + 1, trimmingBits(plain, at, at + 1)));
  }
}

function isSymbol(code: number): boolean {
  return !isLetter(code) && !isDigit(code);
}
