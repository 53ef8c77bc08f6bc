import type { GeneratorLimits, GeneratorOptions } from './generator';
import type { SecretRef } from './guides';
import type { KeychainFault } from './result';
import type { UserDetails, Verdict } from './verdict';

export interface GeneratorView {
  options: GeneratorOptions;
  limits: GeneratorLimits;
  /** Null when no password could pass, given the person's details. */
  result: { password: SecretRef; verdict: Verdict; entropy: number } | null;
}

/** What the system knows of the person who is signed in. */
export type Account = Pick<UserDetails, 'username' | 'name'>;

export interface DetailsStatus {
  /** Increases whenever the details change, which makes the screens check their passwords again. */
  revision: number;
  given: { username: boolean; personal: boolean };
  /** What the signed-in account adds to the details that were typed or saved. */
  fromAccount: Account;
  loading: boolean;
  fault: KeychainFault | null;
}
