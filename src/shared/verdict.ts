import type { Span } from './span';

export const PASSWORD_KINDS = ['account', 'eduroam'] as const;
export type PasswordKind = (typeof PASSWORD_KINDS)[number];

export interface UserDetails {
  username?: string;
  name?: string;
  personnummer?: string;
  phone?: string;
  words?: string[];
}

export interface CheckRequest {
  password: string;
  kind: PasswordKind;
  user?: UserDetails;
  /** The eduroam password when checking an account password, and the other way round. */
  otherPassword?: string;
}

export type CharacterKind =
  | 'space'
  /** Any white space or line end at the very start or end, as a careless paste leaves. */
  | 'edge-space'
  /** No-break and other unusual spaces, tabs, line ends, zero-width and control characters. */
  | 'invisible'
  | 'swedish-letter'
  | 'other-letter'
  | 'curly-quote'
  | 'long-dash'
  | 'emoji'
  | 'symbol';

export type PersonalKind = 'name' | 'personnummer' | 'birth-date' | 'phone' | 'word';
export type PatternKind = 'word' | 'name' | 'date' | 'repeat' | 'sequence' | 'keyboard' | 'plain';
export type PhraseFault = 'count' | 'repeated' | 'ordered' | 'theme';

type FindingCause =
  | {
      code:
        | 'too-short'
        | 'too-long'
        | 'no-uppercase'
        | 'no-lowercase'
        | 'no-digit'
        | 'no-special'
        | 'no-digit-or-special'
        | 'too-few-classes'
        | 'like-username'
        | 'common-password'
        | 'readable-sentence'
        | 'directory-filter'
        | 'like-other-password'
        | 'used-before';
    }
  | { code: 'character-not-allowed'; detail: CharacterKind }
  | { code: 'personal-info'; detail: PersonalKind }
  | { code: 'predictable'; detail: PatternKind }
  | {
      code: 'too-few-words';
      detail: PhraseFault;
      /** How many words count. Repeats count as one, and so do the words of a series or theme. */
      words: number;
    };

/**
 * Codes and positions only: a finding never holds a piece of the password. Positions count
 * characters as a person sees them.
 */
export type Finding = FindingCause & Partial<Span>;
export type FindingCode = Finding['code'];

/** Allowed, but warned about: `^`, backtick and `~` are dead keys on a Swedish keyboard. */
export type Caution = 'dead-keys';

export interface Verdict {
  ok: boolean;
  /** The first thing to fix comes first. */
  findings: Finding[];
  cautions: Caution[];
  /** log2 of the guesses needed, to one decimal; 0 when refused unanalysed. */
  bits: number;
  /** Characters as a person sees them. Far over the maximum, this is an estimate. */
  length: number;
}
