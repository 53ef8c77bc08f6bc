import type { EapMethod } from './wifi';
import type { RealmRule } from './wifi-username';

/**
 * `listed`: A-Z, a-z, 0-9 and `specialCharacters`. `ascii`: all printable ASCII, with space.
 * `any`: all of Unicode but control characters.
 */
export const CHARACTER_SETS = ['listed', 'ascii', 'any'] as const;
export type CharacterSet = (typeof CHARACTER_SETS)[number];

export const CHARACTER_CLASSES = [
  'uppercase',
  'lowercase',
  'digit',
  'special',
  'digit-or-special',
] as const;
export type CharacterClass = (typeof CHARACTER_CLASSES)[number];

/** With `separate: false`, eduroam takes the account password. Read it through `policy-rules.ts`. */
export type EduroamRule =
  { length: number } | { minLength: number; maxLength: number } | { separate: false };

/** The rules in force: `assets/policy.json`, with IT's own settings laid over it. */
export interface Policy {
  formatVersion: number;
  name: string;
  /** Absent when IT names its policy and gives no source. */
  source?: string;
  /** The short name used in running text, as in "your JU computer". */
  organisation: string;
  /** The organisation's own domains, in small letters. Their subdomains are its own too. */
  domains: string[];
  account: { minLength: number; maxLength: number };
  eduroam: EduroamRule;
  characters: CharacterSet;
  /** Limits the symbols only while `characters` is `listed`. */
  specialCharacters: string;
  /** `minClasses` counts four classes: capitals, small letters, digits and all else. */
  composition: { required: CharacterClass[]; minClasses: number };
  passphrase: { minWords: number };
  bannedTerms: string[];
  /** A depth of 0 means that earlier passwords may come back. */
  history: { depth: number };
  lockout: { attempts: number; minutes: number };
  /** A `maxAgeMonths` of null means that no password expires. */
  administrators: { maxAgeMonths: number | null; noticeDays: number };
  addresses: { change: string; reset: string; helpdesk: string };
  helpdesk: { phone?: string; email?: string };
  allowRemembering: boolean;
  /** The five-digit hash prefix is appended to `address`. */
  leakCheck: { allowed: boolean; address: string };
  /** Whether a window that shows a password is hidden from screen sharing and recording. */
  blockScreenCapture: boolean;
  /** The network's settings come whole or not at all, except that the realm may stand alone. */
  wifi: {
    allowed: boolean;
    realm?: string;
    realmRule?: RealmRule;
    method?: EapMethod;
    serverNames?: string[];
    certificates?: string[];
    outerIdentity?: string;
  };
}

type LaterField = 'domains' | 'characters' | 'composition' | 'helpdesk';

/** A policy as a program written before these fields existed passes it. */
export type CompatiblePolicy = Omit<Policy, LaterField> & Partial<Pick<Policy, LaterField>>;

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

/** Why IT's policy was refused. */
export interface PolicyProblem {
  code: PolicyProblemCode;
  /** A dotted path, such as `account.minLength`. */
  field?: string;
  line?: number;
  /** The whole explanation in English, for the administrator who wrote the policy. */
  message: string;
}

/** `path` names the file or the registry key. After a refusal, `policy` is the cautious one. */
export type PolicyInForce =
  | { origin: 'built-in'; policy: Policy }
  | { origin: 'file'; policy: Policy; path: string }
  | {
      origin: 'registry';
      policy: Policy;
      path: string;
      /** A policy file that is there too, and is not read. */
      ignoredFile?: string;
    }
  | {
      origin: 'refused-file' | 'refused-registry';
      policy: Policy;
      path: string;
      problem: PolicyProblem;
    };
