import { isLower, isUpper } from '../text/ascii';
import type { NormalisedPassword } from '../text/normalise';

export function invertCase(text: string): string {
  return text.replace(/[a-z]+|[A-Z]+/g, (run) =>
    isLower(run.charCodeAt(0)) ? run.toUpperCase() : run.toLowerCase(),
  );
}

/**
 * Normalises Caps Lock, so that a password gets the same verdict with its case inverted. Picks the
 * form with mostly small letters after the first letter, or on a tie the one that starts with a
 * capital.
 */
export function withoutCapsLock(typed: NormalisedPassword): NormalisedPassword {
  let first: number | undefined;
  let smallLessCapitals = 0;
  for (let at = 0; at < typed.length; at++) {
    const code = typed.plain.charCodeAt(at);
    const sign = isLower(code) ? 1 : isUpper(code) ? -1 : 0;
    if (sign === 0) continue;
    if (first === undefined) first = sign;
    else smallLessCapitals += sign;
  }
  const hasCapsLock = smallLessCapitals === 0 ? first === 1 : smallLessCapitals < 0;
  return hasCapsLock ? { ...typed, plain: invertCase(typed.plain) } : typed;
}
