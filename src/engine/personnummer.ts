const WRITTEN_FORM = /^(?:18|19|20)?(\d{6})\s?[\p{Pd}+]?\s?([\dA-Za-z]\d{3})$/u;
const OWN_NUMBER = /^(\d\d)??(\d\d)(\d\d)(\d\d)([\da-z]\d{3})?$/;
const MAX_DIGITS = 12;
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** A samordningsnummer adds this to the day of birth. */
export const COORDINATION_OFFSET = 60;

/**
 * True for a personnummer or samordningsnummer of 10 or 12 digits with a right check digit, and for
 * an interim number such as `850314-T238`, whose issuers have no one rule for that digit.
 */
export function isValidPersonnummer(text: string): boolean {
  const [, date, serial] = WRITTEN_FORM.exec(text.trim()) ?? [];
  if (date === undefined || serial === undefined) return false;
  return isBirthDate(date) && (/^\D/.test(serial) || passesLuhn(date + serial));
}

/** `century` and `serial` are empty where they were left out. */
type OwnNumber = Record<'century' | 'yy' | 'mm' | 'day' | 'serial', string>;

/**
 * Parses the user's number, or just its date. The check digit is ignored, so that a typo in it does
 * not turn the check off.
 */
export function readOwnNumber(text: string): OwnNumber | undefined {
  const parts =
    OWN_NUMBER.exec(text.toLowerCase().replace(/[^\da-z]/g, '')) ??
    OWN_NUMBER.exec(text.replace(/\D/g, '').slice(-12));
  if (!parts) return undefined;
  const [, century = '', yy = '', mm = '', day = '', serial = ''] = parts;
  return { century, yy, mm, day, serial };
}

/** Whether the text is one number, or one date of birth, that `readOwnNumber` takes whole. */
export function isReadablePersonnummer(text: string): boolean {
  const number = readOwnNumber(text);
  if (!number || text.replace(/\D/g, '').length > MAX_DIGITS) return false;
  return isBirthDate(number.yy + number.mm + number.day);
}

function isBirthDate(yymmdd: string): boolean {
  const year = Number(yymmdd.slice(0, 2));
  const month = Number(yymmdd.slice(2, 4));
  const day = Number(yymmdd.slice(4));
  const lastDay = month === 2 && year % 4 !== 0 ? 28 : (DAYS_IN_MONTH[month - 1] ?? 0);
  if (day < COORDINATION_OFFSET) return day >= 1 && day <= lastDay;
  // In a samordningsnummer, month 00 and day 60 stand for "not known".
  return month <= 12 && day - COORDINATION_OFFSET <= (month === 0 ? 31 : lastDay);
}

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let index = 0; index < digits.length; index++) {
    const product = Number(digits[index]) * (index % 2 === 0 ? 2 : 1);
    sum += product > 9 ? product - 9 : product;
  }
  return sum % 10 === 0;
}
