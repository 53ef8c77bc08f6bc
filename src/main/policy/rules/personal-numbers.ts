import { COORDINATION_OFFSET, isValidPersonnummer } from '../personnummer';
import type { Span } from '../text/search';
import { bounded } from './rule';

/** Looks ahead, so that every start in a longer run of digits is tried. */
const PERSONNUMMER_SHAPE = /(?=((?:19|20)?\d{6}[-+ ._]?\d{4}))/g;
/** Fewer digits of a phone number could be any number. */
const MIN_PHONE_DIGITS = 6;
const MAX_PHONE_DIGITS = 15;

/** Anybody's valid personnummer, or else the user's own or its last four digits. */
export function findPersonnummer(text: string, own: string | undefined): Span | undefined {
  if (/\d{6}/.test(text)) {
    for (const { 1: written = '', index } of text.matchAll(PERSONNUMMER_SHAPE)) {
      const digits = digitsOf(written);
      if (isValidPersonnummer(digits)) return { start: index, end: index + written.length };
      if (isValidPersonnummer(digits.slice(0, 10))) return { start: index, end: index + 10 };
    }
  }
  if (own === undefined) return undefined;
  const digits = digitsOf(own).slice(-12);
  if (digits.length < 10) return undefined;
  return findDigits(text, [digits, digits.slice(-10), digits.slice(-4)]);
}

export function findBirthDate(text: string, personnummer: string | undefined): Span | undefined {
  const parts = /^(\d\d)??(\d\d)(\d\d)(\d\d)(?:\d{4})?$/.exec(digitsOf(personnummer));
  if (!parts) return undefined;
  const [, century, yy = '', mm = '', writtenDay = ''] = parts;
  const dd = String(Number(writtenDay) % COORDINATION_OFFSET).padStart(2, '0');
  const years = [...(century ? [century] : ['19', '20']).map((cc) => cc + yy), yy];
  return findDigits(
    text,
    years.flatMap((year) => [
      year + mm + dd,
      dd + mm + year,
      mm + dd + year,
      year + mm + writtenDay,
    ]),
  );
}

export function findPhone(text: string, phone: string | undefined): Span | undefined {
  const national = digitsOf(phone)
    .replace(/^(?:0046|46(?=\d{7}))?0?/, '')
    .slice(-MAX_PHONE_DIGITS);
  if (national.length < MIN_PHONE_DIGITS) return undefined;
  const forms = [`0046${national}`, `46${national}`, `0${national}`];
  for (let length = national.length; length >= MIN_PHONE_DIGITS; length--) {
    forms.push(national.slice(-length), national.slice(0, length));
  }
  return findDigits(text, forms);
}

/** The first of the forms that the text holds, with or without a separator between its digits. */
function findDigits(text: string, forms: readonly string[]): Span | undefined {
  const allDigits = digitsOf(text);
  for (const digits of forms) {
    if (!allDigits.includes(digits)) continue;
    const match = new RegExp(digits.split('').join('[^a-z0-9]?')).exec(text);
    if (match) return { start: match.index, end: match.index + match[0].length };
  }
  return undefined;
}

function digitsOf(text: string | undefined): string {
  return bounded(text).replace(/\D/g, '');
}
