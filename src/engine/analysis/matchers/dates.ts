import { isDigit } from '../../text/ascii';
import type { NormalisedPassword } from '../../text/normalise';
import { piece, type AddPiece } from '../piece';

const YEAR = '(?:19\\d\\d|20[0-4]\\d)';
const MONTH = '(?:0[1-9]|1[0-2])';
const DAY = '(?:0[1-9]|[12]\\d|3[01])';
const GAP = '[-./_]';

const YEAR_BITS = Math.log2(150);
const DATE_BITS = Math.log2(366 * 100);

/** Each costs its values, and a few bits for being this form and not another. */
const FORMS = [
  { pattern: sticky(YEAR), bits: YEAR_BITS + 1 },
  { pattern: anyOrder('\\d\\d', ''), bits: DATE_BITS + 3 },
  { pattern: anyOrder(YEAR, ''), bits: DATE_BITS + 3.5 },
  { pattern: anyOrder(`(?:${YEAR}|\\d\\d)`, GAP), bits: DATE_BITS + 6 },
];

export function matchDates({ plain }: NormalisedPassword, add: AddPiece): void {
  for (let start = 0; start + 4 <= plain.length; start++) {
    if (!isDigit(plain.charCodeAt(start)) || !isDigit(plain.charCodeAt(start + 1))) continue;
    for (const { pattern, bits } of FORMS) {
      pattern.lastIndex = start;
      if (pattern.test(plain)) add(piece('date', start, pattern.lastIndex, bits));
    }
  }
}

/** The Swedish, the British and the American order. */
function anyOrder(year: string, gap: string): RegExp {
  const orders = [
    [year, MONTH, DAY],
    [DAY, MONTH, year],
    [MONTH, DAY, year],
  ];
  return sticky(orders.map((parts) => parts.join(gap)).join('|'));
}

function sticky(source: string): RegExp {
  return new RegExp(source, 'y');
}
