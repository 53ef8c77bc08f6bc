/** Tests on character codes. `NaN`, which `charCodeAt` gives outside the text, fails them all. */

export const APOSTROPHE = "'".charCodeAt(0);

export const isLower = (code: number): boolean => code >= 97 && code <= 122;
export const isUpper = (code: number): boolean => code >= 65 && code <= 90;
export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isAscii = (code: number): boolean => code < 128;
export const isLetter = (code: number): boolean => isLower(code) || isUpper(code);

export const isPrintableAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** 0 for `a`, 25 for `z`. */
export const letterIndex = (lowerCode: number): number => lowerCode - 97;

/** Where the digits and symbols at the end begin; 0 if there are no letters. */
export function endOfLetters(text: string): number {
  let end = text.length;
  while (end > 0 && !isLetter(text.charCodeAt(end - 1))) end--;
  return end;
}

/** True if a word starting here would have no capital or separator to mark it. */
export function isUnmarkedEdge(plain: string, at: number): boolean {
  return isLower(plain.charCodeAt(at)) && isLetter(plain.charCodeAt(at - 1));
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
