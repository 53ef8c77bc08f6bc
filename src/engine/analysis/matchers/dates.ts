import { isDigit } from '../../text/ascii';
import { createMatch, type Matcher } from '../match';

const YEAR = '(?:19\\d\\d|20[0-4]\\d)';
const MONTH = '(?:0[1-9]|1[0-2])';
const DAY = '(?:0[1-9]|[12]\\d|3[01])';
const GAP = '[-./_]';

const FORMS = [
  { pattern: sticky(YEAR), weight: 'year' },
  { pattern: anyOrder('\\d\\d', ''), weight: 'date' },
  { pattern: anyOrder(YEAR, ''), weight: 'date' },
  { pattern: anyOrder(`(?:${YEAR}|\\d\\d)`, GAP), weight: 'date' },
] as const;

/** Years from 1900 to 2049, and dates with a short or a long year. */
export const matchDates: Matcher = ({ plain }, { weights }, add) => {
  for (let start = 0; start + 'yyyy'.length <= plain.length; start++) {
    if (!isDigit(plain.charCodeAt(start)) || !isDigit(plain.charCodeAt(start + 1))) continue;
    for (const { pattern, weight } of FORMS) {
      pattern.lastIndex = start;
      if (pattern.test(plain)) add(createMatch('date', start, pattern.lastIndex, weights[weight]));
    }
  }
};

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
