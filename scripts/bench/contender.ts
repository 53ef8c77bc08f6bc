import type { Checker } from '../../src/engine/check';
import type { PasswordKind } from '../../src/shared/verdict';

/** A password checker in the benchmark: ours or another. */
export interface Contender {
  name: string;
  /** Too slow for every line, so it gets a sample. */
  isSlow: boolean;
  /** Runs in this process, so its time can be compared with ours. */
  isTimed: boolean;
  passes(passwords: readonly string[], kind: PasswordKind): boolean[];
}

export function asContender(check: Checker): Contender {
  return {
    name: 'ours',
    isSlow: false,
    isTimed: true,
    passes: (passwords, kind) => passwords.map((password) => check({ password, kind }).ok),
  };
}
