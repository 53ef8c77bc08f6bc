import type { PracticeResult, Slip } from '../../../shared/change';
import { charactersOf } from '../../../shared/spelling';

/**
 * How many characters after a typo are compared to classify it. With more, a second typo would
 * interfere.
 */
const LOOK_AHEAD = 3;

/** Finds the first typo (a "slip"), and classifies it without revealing the right character. */
export function judgeAttempt(password: string, attempt: string): PracticeResult {
  // Keyboards differ in whether å is one code point or two.
  const wanted = charactersOf(password.normalize('NFC'));
  const typed = charactersOf(attempt.normalize('NFC'));
  if (wanted.join('') === typed.join('')) return { correct: true };
  let position = 0;
  while (typed[position] === wanted[position]) position += 1;
  const slip = nameSlip(wanted.slice(position), typed.slice(position));
  return { correct: false, position, slip };
}

function nameSlip(wanted: string[], typed: string[]): Slip {
  const [first, ...restWanted] = wanted;
  const [given, ...restTyped] = typed;
  if (given === undefined) return 'unfinished';
  if (first === undefined) return 'extra';
  if (first.toLowerCase() === given.toLowerCase()) {
    return first === first.toUpperCase() ? 'capital' : 'small';
  }
  if (startAlike(restWanted, restTyped)) return 'wrong';
  if (startAlike(restWanted, typed)) return 'missing';
  return startAlike(wanted, restTyped) ? 'extra' : 'wrong';
}

function startAlike(one: string[], other: string[]): boolean {
  return one.slice(0, LOOK_AHEAD).join('') === other.slice(0, LOOK_AHEAD).join('');
}
