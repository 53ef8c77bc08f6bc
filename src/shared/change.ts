import { DEVICE_TASKS } from './guides';
import type { DeviceTask, GuideView, HistoryCheck, HistoryRecall, SecretRef } from './guides';
import type { Policy } from './policy';
import { hasEduroamPassword, hasHistory } from './policy-rules';
import type { KeychainFault } from './result';
import type { AccountType } from './settings';
import type { Span } from './span';

/** Why a new password is wanted: by choice, as the old one is forgotten, or as it has got out. */
export const CHANGE_REASONS = ['routine', 'forgotten', 'given-away'] as const;
export type ChangeReason = (typeof CHANGE_REASONS)[number];

export type ChangeStep = 'choose' | 'practise' | 'portal' | 'account' | 'after-care' | 'devices';

/** The numbered steps. The `account` step, for a person with several accounts, has no number. */
export function changeSteps(isGivenAway: boolean): ChangeStep[] {
  return isGivenAway
    ? ['portal', 'practise', 'after-care', 'devices']
    : ['choose', 'practise', 'portal', 'devices'];
}

export function deviceTasks(account: AccountType, policy: Policy): DeviceTask[] {
  return DEVICE_TASKS.filter(
    (task) =>
      (task !== 'colleagues' || account === 'functional') &&
      (task !== 'eduroam' || !hasEduroamPassword(policy)),
  );
}

export function canKeepFingerprints(policy: Policy): boolean {
  return policy.allowRemembering && hasHistory(policy);
}

export type FingerprintState =
  | { status: 'none' }
  | { status: 'working' }
  | { status: 'saved' }
  | { status: 'not-saved' | 'unsure' | 'not-removed'; fault: KeychainFault };

export type Slip = 'capital' | 'small' | 'missing' | 'extra' | 'wrong' | 'unfinished';
/** `position` counts the characters of what was asked for, from 0. */
export type PracticeResult = { correct: true } | { correct: false; position: number; slip: Slip };

export interface RoundView {
  /** The characters to type. */
  span: Span;
  /** Counted from 1. Null in the last round, which asks for the whole password. */
  part: number | null;
  parts: number;
  result: PracticeResult | null;
}

/** How long after the change one more try is offered. */
export const LAST_TRY_MINUTES = 15;

/** A password that was just set, which the app holds for one more try. */
export interface HeldPassword {
  password: SecretRef;
  account: AccountType;
  isDue: boolean;
  dueAt: number;
  endsAt: number;
}

export type MemoryAnswer = { result: 'judged'; practice: PracticeResult } | HistoryRecall;

export interface ChangeView extends GuideView<ChangeStep> {
  /** The person has made some progress, and has not just opened the guide. */
  isUnderWay: boolean;
  isGivenAway: boolean;
  /** A password is being drawn that goes straight to the portal step. */
  isPreparing: boolean;
  /** The account whose password this run has changed. Null until then. */
  account: AccountType | null;
  history: HistoryCheck;
  /** Why the saved eduroam password could not be compared with. */
  eduroamFault: KeychainFault | null;
  round: RoundView | null;
  wantsFingerprint: boolean;
  fingerprint: FingerprintState;
  /** The account whose change has just been finished. */
  done: AccountType | null;
  /** A change reached the portal step, and the app stopped before it learnt the outcome. */
  isCutShort: boolean;
  held: HeldPassword[];
  hasFingerprints: boolean;
}

export interface ChangeState {
  change: ChangeView;
}
