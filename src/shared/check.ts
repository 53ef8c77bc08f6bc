import type { GeneratorLimits, GeneratorOptions } from './generator';
import type { SecretRef } from './guides';
import type { KeychainFault } from './outcome';
import type { Verdict } from './verdict';

export interface GeneratorView {
  options: GeneratorOptions;
  limits: GeneratorLimits;
  /** Null when no password could pass, given the person's details. */
  result: { password: SecretRef; verdict: Verdict; entropy: number } | null;
}

export interface DetailsStatus {
  /** Rises at each change, so that a verdict on screen is asked for again. */
  revision: number;
  given: { username: boolean; personal: boolean };
  loading: boolean;
  fault: KeychainFault | null;
}
