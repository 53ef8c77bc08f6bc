import type { Policy } from './policy';
import { roughly, secondsToGuess, type TimeSpan } from './strength';
import type { FindingCode, Verdict } from './verdict';

export type Attack = 'atLogin' | 'stolen';
/** Why the meter gives no time. */
export type NoEstimate = 'no-password' | 'too-long' | 'tried-early' | 'not-passing';

const REASSURING_SECONDS = 365 * 86_400;

/** These say that a password is of the wrong shape, not that it is easy to guess. */
const SHAPE: FindingCode[] = [
  'too-short',
  'no-uppercase',
  'no-lowercase',
  'no-digit',
  'no-special',
  'no-digit-or-special',
  'too-few-classes',
  'character-not-allowed',
];

export function isAnalysed({ findings }: Verdict): boolean {
  return !findings.some(({ code }) => code === 'too-long');
}

export function guessTime(
  verdict: Verdict | undefined,
  attack: Attack,
  lockout: Policy['lockout'],
): { span: TimeSpan } | { reason: NoEstimate } {
  if (!verdict) return { reason: 'no-password' };
  if (!isAnalysed(verdict)) return { reason: 'too-long' };
  const seconds = secondsToGuess(verdict.bits, lockout)[attack];
  if (verdict.ok || seconds < REASSURING_SECONDS) return { span: roughly(seconds) };
  // Years would call a failing password strong, and hold only against a guesser who knows nothing.
  const isGuessable = verdict.findings.some(({ code }) => !SHAPE.includes(code));
  return { reason: isGuessable ? 'tried-early' : 'not-passing' };
}
