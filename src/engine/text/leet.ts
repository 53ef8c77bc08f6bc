/** The letters that a digit or symbol may stand for, likeliest first. */
const LEET: Record<string, string> = {
  '0': 'o',
  '1': 'il',
  '2': 'z',
  '3': 'e',
  '4': 'a',
  '5': 's',
  '6': 'gb',
  '7': 't',
  '8': 'b',
  '9': 'g',
  '@': 'a',
  $: 's',
  '!': 'il',
  '|': 'il',
  '(': 'c',
  '{': 'c',
  '+': 't',
};

const LETTERS_BY_CODE = Array.from({ length: 128 }, (_, code) => LEET[String.fromCharCode(code)]);

export function leetLetters(code: number): string {
  return LETTERS_BY_CODE[code] ?? '';
}

/** The substitutions that nearly everyone who uses leet picks from. */
export const isUsualLeet = (code: number): boolean => '01345@$'.includes(String.fromCharCode(code));

/** Whether a typed character is the wanted one, as it is or in leet. Both are lower case. */
export function standsFor(typed: string, wanted: string): boolean {
  return typed === wanted || leetLetters(typed.charCodeAt(0)).includes(wanted);
}

/** Reads all leet as letters. Where there are two readings, `choice` picks one. */
export function undoLeet(lower: string, choice: 0 | 1): string {
  let letters = '';
  for (let at = 0; at < lower.length; at++) {
    const readings = leetLetters(lower.charCodeAt(at));
    letters += readings.charAt(choice) || readings.charAt(0) || lower.charAt(at);
  }
  return letters;
}

/** One spelling for all leet variants of a text, for when either side may be in leet. */
export function leetSkeleton(lower: string): string {
  return undoLeet(lower, 0).replaceAll('l', 'i');
}
