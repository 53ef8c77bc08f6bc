import type { Finding, FindingCode } from './verdict';

/** What a fix does to a password. It names no character, so it can be shown while that is masked. */
export type FixChange =
  | 'trimmed'
  | 'spaces'
  | 'letters'
  | 'symbols'
  | 'words'
  | 'length'
  | 'uppercase'
  | 'lowercase'
  | 'digit'
  | 'special';

export interface Fix {
  password: string;
  changes: FixChange[];
}

const CLASS_FAULTS: FindingCode[] = [
  'no-uppercase',
  'no-lowercase',
  'no-digit',
  'no-special',
  'no-digit-or-special',
  'too-few-classes',
];

export function isClassFault({ code }: Finding): boolean {
  return CLASS_FAULTS.includes(code);
}

/** A fault in how a password is written, which says nothing of how easy it is to guess. */
export function isFormFault(finding: Finding): boolean {
  return finding.code === 'character-not-allowed' || isClassFault(finding);
}

export function isLengthFault({ code }: Finding): boolean {
  return code === 'too-short' || code === 'too-long';
}

/** False for a fault that only another password cures, such as being a known password. */
export function mayBeFixed(finding: Finding): boolean {
  return isFormFault(finding) || isLengthFault(finding) || finding.code === 'too-few-words';
}

/**
 * The finding to show. Form faults have the lowest priority, since advice about a space is wasted
 * on a known password. With a length fault the password may be half typed, so the first finding is
 * shown.
 */
export function mainFinding(findings: readonly Finding[]): Finding | undefined {
  if (findings.some(isLengthFault)) return findings[0];
  return (
    findings.find((finding) => !mayBeFixed(finding)) ??
    findings.find((finding) => !isFormFault(finding)) ??
    findings[0]
  );
}
