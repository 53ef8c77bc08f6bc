import { isFormFault, isLengthFault } from './fix';
import type { Policy } from './policy';
import { roughly, secondsToGuess, type TimeSpan } from './strength';
import type { Verdict } from './verdict';

export type Attack = 'atLogin' | 'stolen';
/** Why the meter gives no time. */
export type NoEstimate = 'tried-early' | 'not-passing';

const REASSURING_SECONDS = 365 * 86_400;

/** A password over the maximum length is refused without an estimate. */
export function isAnalysed({ findings }: Verdict): boolean {
  return !findings.some(({ code }) => code === 'too-long');
}

export function guessTime(
  verdict: Verdict,
  attack: Attack,
  lockout: Policy['lockout'],
): { span: TimeSpan } | { reason: NoEstimate } {
  const seconds = secondsToGuess(verdict.bits, lockout)[attack];
  if (verdict.ok || seconds < REASSURING_SECONDS) return { span: roughly(seconds) };
  // A time in years would make a failing password look strong, and it holds only against a guesser
  // who knows nothing of the person.
  const isGuessable = verdict.findings.some((one) => !isFormFault(one) && !isLengthFault(one));
  return { reason: isGuessable ? 'tried-early' : 'not-passing' };
}
