import type { GeneratorKind, Language } from '../shared/generator';
import type { FindingCode, PasswordKind } from '../shared/verdict';

export type { FindingCode, GeneratorKind, Language, PasswordKind };

/** What a password must not be built on. A field that is `null` counts as left out. */
export interface User {
  username?: string | null;
  name?: string | null;
  personnummer?: string | null;
  phone?: string | null;
  /** Other words that are tied to the person. */
  words?: readonly string[] | null;
}

export interface CheckInput {
  password: string;
  /** `account` unless given. */
  kind?: PasswordKind | null;
  user?: User | null;
  /** The eduroam password when an account password is checked, and the other way round. */
  otherPassword?: string | null;
}

export interface Finding {
  /** Stable between releases. Later releases may add codes. */
  code: FindingCode;
  /** Where in the password, in characters from 0. Left out when the whole password is at fault. */
  start?: number;
  /** Exclusive. */
  end?: number;
  /** What is wrong and what to do, for the user. It never quotes the password. */
  message: string;
}

export interface CheckResult {
  /** True when there are no findings. */
  ok: boolean;
  /** The first thing to fix comes first. */
  findings: Finding[];
  /** log2 of the estimated number of guesses. 0 for a password over the maximum length. */
  bits: number;
}

export interface GenerateInput {
  /** `complex` unless given. */
  kind?: GeneratorKind | null;
  /** The language of a passphrase's words. The configured language unless given. */
  language?: Language | null;
  /** The new password passes `check` for this user. */
  user?: User | null;
  otherPassword?: string | null;
}

export interface Options {
  /** The contents of a policy file, as an object or as JSON text. The built-in policy unless given. */
  policy?: object | string;
  /** The language of the messages. `en` unless given. */
  language?: Language;
}

export interface PasswordHelper {
  check: (input: CheckInput) => CheckResult;
  generate: (input?: GenerateInput) => string;
}
