import { isValidPersonnummer, readOwnNumber } from '../personnummer';
import type { Span } from '../../shared/span';
import { bounded } from './rule';

/**
 * The lookahead tries every start in a longer run of digits. An interim number has a letter and no
 * check digit that can be tested, so it must have its hyphen to count.
 */
const PERSONNUMMER_SHAPE = /(?=((?:19|20)?\d{6}(?:[-+ ._]?\d{4}|-[a-z]\d{3})))/g;
/** Fewer digits of a phone number could be any number. */
const MIN_PHONE_DIGITS = 6;
const DIGIT_RUN = /\d(?:[^a-z0-9]{0,2}\d)*/g;
const DIALLING_PREFIX = /(?:(?:00)?460?|0)$/;

/** Anybody's valid personnummer, or else the user's own or its last four characters. */
export function findPersonnummer(text: string, own: string | undefined): Span | undefined {
  if (/\d{6}/.test(text)) {
    for (const { 1: written = '', index } of text.matchAll(PERSONNUMMER_SHAPE)) {
      const number = written.replace(/[-+ ._]/, '');
      if (isValidPersonnummer(number)) return { start: index, end: index + written.length };
      if (isValidPersonnummer(number.slice(0, 10))) return { start: index, end: index + 10 };
    }
  }
  const number = own === undefined ? undefined : readOwnNumber(bounded(own));
  if (!number?.serial) return undefined;
  const { century, yy, mm, day, serial } = number;
  const tenDigits = yy + mm + day + serial;
  return findDigits(text, [century + tenDigits, tenDigits, serial]);
}

export function isReadablePhone(text: string): boolean {
  return digitsOf(text).length >= MIN_PHONE_DIGITS;
}

/**
 * Finds any six digits in a row from the phone field. The field can then hold several numbers, from
 * any country, and need not be parsed.
 */
export function findPhone(text: string, phones: string | undefined): Span | undefined {
  const own = digitsOf(bounded(phones));
  if (own.length < MIN_PHONE_DIGITS) return undefined;
  for (const { 0: run, index } of text.matchAll(DIGIT_RUN)) {
    const digits = digitsOf(run);
    const positions = Array.from(run.matchAll(/\d/g), (digit) => index + digit.index);
    const isOwnUpTo = (end: number): boolean =>
      own.includes(digits.slice(end - MIN_PHONE_DIGITS, end));
    for (let first = 0; first + MIN_PHONE_DIGITS <= digits.length; first++) {
      let end = first + MIN_PHONE_DIGITS;
      if (!isOwnUpTo(end)) continue;
      while (end < digits.length && isOwnUpTo(end + 1)) end++;
      const prefix = DIALLING_PREFIX.exec(digits.slice(0, first));
      return {
        start: positions[prefix?.index ?? first] ?? index,
        end: (positions[end - 1] ?? 0) + 1,
      };
    }
  }
  return undefined;
}

/** The first of the forms that the text holds, with or without a separator between its digits. */
export function findDigits(text: string, forms: readonly string[]): Span | undefined {
  const allDigits = digitsOf(text);
  for (const form of forms) {
    if (!allDigits.includes(digitsOf(form))) continue;
    const match = new RegExp(form.split('').join('[^a-z0-9]?')).exec(text);
    if (match) return { start: match.index, end: match.index + match[0].length };
  }
  return undefined;
}

function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}
