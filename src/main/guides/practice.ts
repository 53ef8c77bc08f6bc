import type { PracticeResult, Slip } from '../../shared/guides';

/** Finds the first slip, and says what kind it is without giving the character away. */
export function judgePractice(password: string, attempt: string): PracticeResult {
  if (attempt === password) return { correct: true };
  let position = 0;
  while (attempt[position] === password[position]) position += 1;
  return {
    correct: false,
    position,
    slip: nameSlip(password.slice(position), attempt.slice(position)),
  };
}

function nameSlip(wanted: string, typed: string): Slip {
  if (typed === '') return 'unfinished';
  if (wanted === '') return 'extra';
  const first = wanted.charAt(0);
  if (first.toLowerCase() === typed.charAt(0).toLowerCase()) {
    return first === first.toUpperCase() ? 'capital' : 'small';
  }
  if (startAlike(wanted.slice(1), typed.slice(1))) return 'wrong';
  if (startAlike(wanted.slice(1), typed)) return 'missing';
  return startAlike(wanted, typed.slice(1)) ? 'extra' : 'wrong';
}

/** Looks only a little ahead, so that a later slip does not hide the nature of this one. */
function startAlike(one: string, other: string): boolean {
  return one.slice(0, 3) === other.slice(0, 3);
}
