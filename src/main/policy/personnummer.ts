const WRITTEN_FORM = /^(?:18|19|20)?(\d{6})[-+ ]?(\d{4})$/;
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** A samordningsnummer adds this to the day of birth. */
export const COORDINATION_OFFSET = 60;

/** True for a personnummer or samordningsnummer of 10 or 12 digits with a right check digit. */
export function isValidPersonnummer(text: string): boolean {
  const [, date, serial] = WRITTEN_FORM.exec(text.trim()) ?? [];
  if (date === undefined || serial === undefined) return false;
  return isBirthDate(date) && passesLuhn(date + serial);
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
