import { COORDINATION_OFFSET, readOwnNumber } from '../personnummer';
import { standsFor } from '../text/leet';
import type { Span } from '../../shared/span';
import { findDigits } from './personal-numbers';
import { bounded } from './rule';

/** In Swedish and English, the longest first. */
const MONTHS = [
  'januari january jan',
  'februari february febr feb',
  'march mars mar',
  'april apr',
  'maj may',
  'juni june jun',
  'juli july jul',
  'augusti august aug',
  'september sept sep',
  'oktober october okt oct',
  'november nov',
  'december dec',
];
const LEET_CHARACTERS = Array.from('0123456789@$!|(+');
/** As in `14/3-85` and `March 14, '85`. */
const GAP = '[^a-z0-9]{0,3}';
const ORDINAL = '(?:st|nd|rd|th|:?[ae])?';

/** Finds the whole date in any usual order, or a part that is too long to be there by chance. */
export function findBirthDate(lower: string, personnummer: string | undefined): Span | undefined {
  const own = readOwnNumber(bounded(personnummer));
  if (!own || !/\d/.test(lower)) return undefined;
  const { century, yy, mm, day } = own;
  const dd = String(Number(day) % COORDINATION_OFFSET).padStart(2, '0');
  const years = [...(century ? [century] : ['19', '20']).map((cc) => cc + yy), yy];
  const inDigits = years.flatMap((y) => [y + mm + dd, dd + mm + y, mm + dd + y, y + mm + day]);
  const span = findDigits(lower, inDigits);
  const names = MONTHS[Number(mm) - 1];
  // A samordningsnummer may leave the month or the day unknown.
  if (span || !names || dd === '00') return span;

  for (const form of writtenForms(`(?:${years.join('|')})`, mm, dd, names)) {
    const match = new RegExp(form).exec(lower);
    if (match) return { start: match.index, end: match.index + match[0].length };
  }
  return undefined;
}

/** Regular expressions for the ways to write the date. Whole dates come before parts. */
function writtenForms(year: string, mm: string, dd: string, monthNames: string): string[] {
  const [month, day] = [mm, dd].map((digits) => digits.replace(/^0/, '0?')) as [string, string];
  const name = `(?:${monthNames.split(' ').map(inLeet).join('|')})`;
  const nth = day + ORDINAL;
  const dayFirst = `${nth}(?:${GAP}of)?${GAP}${name}`;
  const whole = [
    [dayFirst, year],
    [name, nth, year],
    [year, name, nth],
    [year, dayFirst],
    [day, month, year],
    [month, day, year],
    [year, month, day],
  ];
  const halves = [[dayFirst], [name, nth], [name, year], [year, name]];
  // `14/3` and `0314` are the birthday, but `143` and `4.3` turn up in random passwords.
  const birthday = [dd + mm, mm + dd, `${day}[^a-z0-9]${month}`, `${month}[^a-z0-9]${day}`];
  return [
    ...whole.map((parts) => parts.join(GAP)),
    ...halves.map((parts) => String.raw`(?<!\d)${parts.join(GAP)}(?!\d)`),
    String.raw`(?<!\d)(?=(?:[^a-z0-9]?\d){3})(?:${birthday.join('|')})(?!\d)`,
  ];
}

/** A regular expression that matches the word with any of its letters in leet. */
function inLeet(word: string): string {
  return word.replace(/./g, (letter) => {
    return `[${letter}${LEET_CHARACTERS.filter((typed) => standsFor(typed, letter)).join('')}]`;
  });
}
