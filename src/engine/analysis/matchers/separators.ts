import { isAscii, isDigit, isLetter } from '../../text/ascii';
import { affixCost } from '../alphabets';
import { createMatch, type Matcher } from '../match';

/** Symbols between words. A separator is guessed once, and is free each time it comes again. */
export const matchSeparators: Matcher = ({ plain }, { weights }, add) => {
  const seen: string[] = [];
  for (let start = 1; start < plain.length - 1; start++) {
    if (!isSymbol(plain.charCodeAt(start))) continue;
    // The symbol before may be the last letter of a word in leet, and the one after the first.
    for (let end = start + 1, cost = 0; end < plain.length; end++) {
      if (!isSymbol(plain.charCodeAt(end - 1)) || end - start > weights.minPatternLength) break;
      cost += affixCost(plain.charCodeAt(end - 1), weights);
      const separator = plain.slice(start, end);
      const isSeen = seen.includes(separator);
      add(createMatch('separator', start, end, isSeen ? 0 : cost));
      if (!isSeen) seen.push(separator);
    }
  }
};

const isSymbol = (code: number): boolean => !isLetter(code) && !isDigit(code) && isAscii(code);
