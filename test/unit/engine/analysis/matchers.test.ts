import { describe, expect, test } from 'vitest';
import { totalCost, type Match, type Matcher } from '../../../../src/engine/analysis/match';
import { matchCopies } from '../../../../src/engine/analysis/matchers/copies';
import { matchDates } from '../../../../src/engine/analysis/matchers/dates';
import { matchFamousNumbers } from '../../../../src/engine/analysis/matchers/famous-numbers';
import { matchKeyboard } from '../../../../src/engine/analysis/matchers/keyboard';
import { matchListed } from '../../../../src/engine/analysis/matchers/listed';
import { matchReversedWords } from '../../../../src/engine/analysis/matchers/reversed-words';
import { matchSeparators } from '../../../../src/engine/analysis/matchers/separators';
import { matchSequences } from '../../../../src/engine/analysis/matchers/sequences';
import { matchUnknownWords } from '../../../../src/engine/analysis/matchers/unknown-words';
import { matchWords } from '../../../../src/engine/analysis/matchers/words';
import { matchWovenWords } from '../../../../src/engine/analysis/matchers/woven-words';
import { model, textOf } from './model';

/** A password in which «» marks a stretch. With no marks, the stretch is all of it. */
type Marked = string;

interface Table {
  matcher: Matcher;
  finds: Marked[];
  misses: Marked[];
  /** In each row, every stretch costs more than the one before. */
  rising: Marked[][];
}

const TABLES: Record<string, Table> = {
  words: {
    matcher: matchWords,
    finds: [
      'sommar',
      'x7«Thunder»q',
      'förälder',
      'S0mm4r',
      '$ummer',
      "don't",
      's o m m a r',
      'Geburtstag',
      'привет',
      '«ju»26',
    ],
    misses: ['xqzvk', '5035', 'som-mar', 's1o1m1m1a1r'],
    rising: [
      ['summer', 'lantern', 'thunderstorm'],
      ['Summer', 'SUMMER', 'sUmMeR'],
      ['lantern', 'l4ntern', 'l4nt3rn'],
      ['«l4ntern»', '«l4ntern»a'],
      ['«b4n4n4»', '«b4nana»'],
    ],
  },
  'reversed words': {
    matcher: matchReversedWords,
    finds: ['rammos', '!52«retniV»', 'Nretnal', 'x«maorude»x'],
    misses: ['sommar', 'god', 'r4mmos'],
    rising: [['retniV', 'reTniv']],
  },
  'woven words': {
    matcher: matchWovenWords,
    finds: ['S2o0m2m6ar', 'S-o-l-e-n', 'Ssoolleen', 'So2024mmar', '12«V1i!nter»7'],
    misses: ['Sommar', 'x1q2z3v4k', 'c1a2t', 'Sommar1'],
    rising: [['S1ommar', 'S1o1m1mar', 'S1o2m3mar']],
  },
  'unknown words': {
    matcher: matchUnknownWords,
    finds: ['Flimberwonk', '«Flimber»Wonkle', 'Flimber«Wonkle»7', '«Fl1mberw0nk»#3'],
    misses: ['sommar', '«Flimb»erwonk', 'FlimberWonkle', '12345'],
    rising: [['flimberwonk', 'xqzvkjwpfgh']],
  },
  'listed passwords': {
    matcher: matchListed,
    finds: [
      'password123',
      'NCC1701',
      '«Tru$tn0»1',
      '#82«iloveyou»#8',
      'pass word 123',
      '«ncc1701»xq',
    ],
    misses: ['Kx7mQp2vRt9w', 'xqz-«password»', '«password»xq'],
    rising: [
      ['password', 'p4ssw0rd'],
      ['password', 'ncc1701'],
    ],
  },
  separators: {
    matcher: matchSeparators,
    finds: ['ab«-»cd', 'ab«, »cd', 'ab« »cd'],
    misses: ['«-»ab', 'ab«-»', 'ab«7»cd', 'ab«🙂»cd'],
    rising: [['ab-cd«-»ef', 'ab«-»cd-ef', 'ab«^»cd^ef']],
  },
  sequences: {
    matcher: matchSequences,
    finds: ['abcdef', 'x«9876»', '2468', 'aaaa', 'ababab', 'a1b2c3', 'Aa1Bb2Cc3', 'ab«cde»'],
    misses: ['ab', 'adgj', 'a1b2', 'abd'],
    rising: [['abcdef', 'ghijkl', 'g5h6i7']],
  },
  'famous numbers': {
    matcher: matchFamousNumbers,
    finds: ['314159', 'pi«3.14159265»', '2,71828', '«11235813»99'],
    misses: ['314', '141592', '314158'],
    rising: [['31415', '3141592653']],
  },
  'keyboard walks': {
    matcher: matchKeyboard,
    finds: [
      'qwerty',
      '1qaz',
      '!QAZ',
      '1q2w3e',
      '2q3w4e',
      'vbnm,.-',
      'jklöä',
      'azerty',
      'qwertz',
      '7415',
    ],
    misses: ['qw', 'qeto', 'qwerp'],
    rising: [
      ['asdf', 'asde'],
      ['asdf', 'asDF'],
      ['1qaz«7ujm»', '«7ujm»'],
    ],
  },
  dates: {
    matcher: matchDates,
    finds: ['1987', 'x«2026»!', '870325', '25031987', '1987-03-25', '03/25/87'],
    misses: ['1887', '2050', '871325', '1987-03-32'],
    rising: [['1987', '19870325']],
  },
  copies: {
    matcher: matchCopies,
    finds: ['Kx7m«Kx7m»', 'Kx7m-«kX7M»', 'xq7«xq7xq7»'],
    misses: ['Kx7m«m7xK»', 'xq-«xq»', '«Kx7m»Kx7m'],
    rising: [['Kx7m«Kx7m»', 'Kx7m«KX7m»']],
  },
};

describe.each(Object.entries(TABLES))('%s', (_, { matcher, finds, misses, rising }) => {
  /** The cheapest match of exactly the marked stretch. */
  function costOf(marked: Marked): number {
    const password = marked.replace(/[«»]/g, '');
    const text = textOf(password);
    const start = Math.max(marked.indexOf('«'), 0);
    const end = marked.includes('»') ? Array.from(marked).indexOf('»') - 1 : text.length;
    const matches: Match[] = [];
    matcher(text, model, (match) => matches.push(match));
    return Math.min(
      ...matches.filter((match) => match.start === start && match.end === end).map(totalCost),
    );
  }

  test.each(finds)('finds %s', (marked) => expect(costOf(marked)).toBeLessThan(Infinity));
  test.each(misses)('does not find %s', (marked) => expect(costOf(marked)).toBe(Infinity));
  test.each(rising.map((row) => [row]))('costs more and more: %s', (row) => {
    const costs = row.map(costOf);
    costs.forEach((cost, at) => expect(cost).toBeLessThan(costs[at + 1] ?? Infinity));
  });
});
