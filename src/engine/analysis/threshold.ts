import type { Policy } from '../../shared/policy';
import { DIGIT_COUNT, LETTER_COUNT } from './alphabets';
import type { Model } from './model';

/**
 * The strength, in bits, under which a password is predictable. It derives from the weakest that
 * the policy allows: a random password of `length` characters, or a passphrase of the fewest words.
 */
export function thresholdOf(
  { policy, weights }: Model,
  length: number,
  isPassphrase: boolean,
): number {
  const asCharacters = length * Math.log2(smallestAlphabet(policy));
  const asWords = isPassphrase ? policy.passphrase.minWords * weights.passphraseWord : Infinity;
  return Math.min(asCharacters, asWords, weights.ceiling) - weights.allowance;
}

/** Small letters, and then capitals and digits if the policy asks for more classes than one. */
function smallestAlphabet({ composition: { required, minClasses } }: Policy): number {
  const classes = Math.max(required.length, minClasses);
  return LETTER_COUNT + (classes > 1 ? DIGIT_COUNT : 0) + (classes > 2 ? LETTER_COUNT : 0);
}
