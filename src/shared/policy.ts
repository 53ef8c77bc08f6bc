import type { EapMethod } from './wifi';

/** The rules in force: `assets/policy.json`, with IT's own file laid over it. */
export interface Policy {
  formatVersion: number;
  name: string;
  source: string;
  /** The short name used in running text, as in "your JU computer". */
  organisation: string;
  account: { minLength: number; maxLength: number };
  eduroam: { length: number };
  specialCharacters: string;
  passphrase: { minWords: number };
  bannedTerms: string[];
  history: { depth: number };
  lockout: { attempts: number; minutes: number };
  administrators: { maxAgeMonths: number; noticeDays: number };
  addresses: { change: string; reset: string; helpdesk: string };
  allowRemembering: boolean;
  /** The five-digit hash prefix is appended to `address`. */
  leakCheck: { allowed: boolean; address: string };
  /** Whether a window that shows a password is hidden from screen sharing and recording. */
  blockScreenCapture: boolean;
  /** The network's settings come whole or not at all, except that the realm may stand alone. */
  wifi: {
    allowed: boolean;
    realm?: string;
    method?: EapMethod;
    serverNames?: string[];
    certificates?: string[];
    outerIdentity?: string;
  };
}

export type PolicyProblemCode =
  | 'unreadable'
  | 'too-large'
  | 'not-json'
  | 'duplicate-field'
  | 'unknown-field'
  | 'wrong-value'
  | 'not-https'
  | 'contradiction'
  | 'newer-version'
  | 'unsatisfiable';

/** Why a policy file was refused. */
export interface PolicyProblem {
  code: PolicyProblemCode;
  /** A dotted path, such as `account.minLength`. */
  field?: string;
  line?: number;
  /** The whole explanation in English, for the administrator who wrote the file. */
  message: string;
}

export type PolicyInForce =
  | { origin: 'built-in'; policy: Policy }
  | { origin: 'file'; policy: Policy; path: string }
  | { origin: 'refused-file'; policy: Policy; path: string; problem: PolicyProblem };
