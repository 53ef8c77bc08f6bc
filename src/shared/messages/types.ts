import type { Policy } from '../policy';
import type { CharacterKind, Finding, PasswordKind } from '../verdict';

export interface Advice {
  problem: string;
  advice: string;
}

export interface FindingContext {
  kind: PasswordKind;
  length: number;
  policy: Policy;
}

type Detailed = Extract<Finding, { detail: string }>;

/** One language's words for every finding. The compiler refuses a table with a gap. */
export interface FindingTexts {
  plain: Record<Exclude<Finding['code'], Detailed['code']>, Advice>;
  character: Record<CharacterKind, Advice>;
  personal: Record<Extract<Finding, { code: 'personal-info' }>['detail'], Advice>;
  pattern: Record<Extract<Finding, { code: 'predictable' }>['detail'], Advice>;
  phrase: (
    wordCount: number,
  ) => Record<Extract<Finding, { code: 'too-few-words' }>['detail'], Advice>;
}

export interface Passage {
  heading: string;
  text: string;
}
