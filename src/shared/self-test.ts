import type { LogStatus } from './log';
import type { PolicyProblemCode } from './policy';
import type { WifiFault, WifiFindingCode } from './wifi';

/** The exit statuses of `--self-test`. */
export const SELF_TEST_EXIT = { nothingFailed: 0, somethingFailed: 1, notRun: 2 } as const;

export const CHECKS = [
  'keychain',
  'clipboard',
  'clipboard-marks',
  'capture-block',
  'account',
  'policy',
  'wifi',
] as const;
export type Check = (typeof CHECKS)[number];

export type Outcome = 'passed' | 'failed' | 'not-tried';

/** Every way in which a check can end. A check passes only if it has seen the feature work. */
export const OUTCOMES = {
  'turned-off': 'not-tried',
  'not-on-this-system': 'not-tried',
  'unexpected-error': 'failed',

  'keychain-works': 'passed',
  'keychain-locked': 'not-tried',
  'keychain-missing': 'failed',
  'keychain-failed': 'failed',
  'keychain-entry-left': 'failed',

  'clipboard-works': 'passed',
  'clipboard-holds-password': 'not-tried',
  'clipboard-in-use': 'not-tried',
  'clipboard-needs-window': 'not-tried',
  'clipboard-not-written': 'failed',
  'clipboard-not-cleared': 'failed',
  'clipboard-not-restored': 'failed',

  'marks-set': 'passed',
  'marks-need-clipboard': 'not-tried',
  'marks-need-newer-electron': 'not-tried',
  'marks-missing': 'failed',

  'capture-blocked': 'passed',
  'capture-unavailable': 'not-tried',
  'capture-not-blocked': 'failed',

  'account-found': 'passed',
  'account-without-name': 'passed',
  'account-no-answer': 'failed',

  'policy-built-in': 'passed',
  'policy-from-it': 'passed',
  'policy-refused': 'failed',
  'policy-not-applied': 'failed',

  'wifi-safe': 'passed',
  'wifi-no-profile': 'passed',
  'wifi-no-service': 'not-tried',
  'wifi-cannot-judge': 'not-tried',
  'wifi-unsafe': 'failed',
  'wifi-unreadable': 'failed',
} as const satisfies Record<string, Outcome>;
export type Reason = keyof typeof OUTCOMES;

/** Like a log entry, it has no room for free text. */
export interface SelfTestResult {
  reason: Reason;
  codes?: (LogStatus | PolicyProblemCode | WifiFault | WifiFindingCode)[];
}

export type SelfTestResults = Record<Check, SelfTestResult>;

export interface Diagnostics {
  results: SelfTestResults;
  /** The results, the versions and the log, as "Copy diagnostics" shows and copies them. */
  report: string;
}

export function hasFailed(results: SelfTestResults): boolean {
  return CHECKS.some((check) => OUTCOMES[results[check].reason] === 'failed');
}
