import type { Policy } from './policy';
import type { PasswordKind, Verdict } from './verdict';

export type Strength =
  'failing' | 'warned' | 'fair' | 'strong' | 'very-strong' | 'good-for-eduroam';

/** An assumption, shown beside the figure: a fast, unsalted hash on graphics cards. */
export const STOLEN_GUESSES_PER_SECOND = 1e11;

// At that rate, 56 bits hold for days and 68 for decades.
const STRONG_BITS = 56;
const VERY_STRONG_BITS = 68;
// Random letters and digits carry nearly 6 bits each; 5 leaves room for the estimate's error.
const GOOD_EDUROAM_BITS_PER_CHARACTER = 5;

/**
 * A password with a warning is never rated strong. `hasWarning` is for one that is not in the
 * verdict.
 */
export function strengthOf(
  { ok, bits, length, cautions }: Verdict,
  kind: PasswordKind,
  hasWarning = false,
): Strength {
  if (!ok) return 'failing';
  if (hasWarning || cautions.length > 0) return 'warned';
  if (kind === 'eduroam') {
    return bits >= length * GOOD_EDUROAM_BITS_PER_CHARACTER ? 'good-for-eduroam' : 'fair';
  }
  if (bits >= VERY_STRONG_BITS) return 'very-strong';
  return bits >= STRONG_BITS ? 'strong' : 'fair';
}

/** The average time to guess: half of all the guesses. */
export function secondsToGuess(
  bits: number,
  { attempts, minutes }: Policy['lockout'],
): { atLogin: number; stolen: number } {
  const guesses = 2 ** (bits - 1);
  return {
    atLogin: Math.floor(guesses / attempts) * minutes * 60,
    stolen: guesses / STOLEN_GUESSES_PER_SECOND,
  };
}

const UNIT_SECONDS = [
  ['year', 31_557_600],
  ['month', 2_629_800],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

export type TimeSpan =
  | 'instant'
  | 'centuries'
  | 'millennia'
  | 'aeons'
  | { amount: number; unit: (typeof UNIT_SECONDS)[number][0] };

export function roughly(seconds: number): TimeSpan {
  const found = UNIT_SECONDS.find(([, size]) => seconds >= size);
  if (!found) return 'instant';
  const [unit, size] = found;
  const amount = Math.floor(seconds / size);
  if (unit !== 'year' || amount < 200) return { amount, unit };
  if (amount < 2000) return 'centuries';
  return amount < 2_000_000 ? 'millennia' : 'aeons';
}
