import type { FingerprintState, PracticeResult } from '../../../shared/change';
import type { HistoryCheck } from '../../../shared/guides';
import type { KeychainFault } from '../../../shared/result';
import type { AccountType } from '../../../shared/settings';
import type { Secret } from '../../secrets/secret';
import type { GuideState, Run } from '../common/state';

export interface PractiseStep {
  name: 'practise';
  password: Secret;
  /** How the last attempt went. */
  result: PracticeResult | null;
}

/** Asks a person with several accounts which one the portal changed. */
export interface AccountStep {
  name: 'account';
  password: Secret;
}

/** What else to do after a password was given away. */
export interface AfterCareStep {
  name: 'after-care';
  password: Secret;
}

export interface DevicesStep {
  name: 'devices';
  password: Secret;
}

/** How a password compared with what the keychain holds. */
export interface Comparison {
  password: Secret;
  history: HistoryCheck;
  eduroamFault: KeychainFault | null;
}

/** A yes at the portal. */
export interface Change {
  password: Secret;
  account: AccountType;
  wantsFingerprint: boolean;
}

export interface ChangeRun extends Run<PractiseStep | AccountStep | AfterCareStep | DevicesStep> {
  /** The old password was given away, so the portal step comes before practice. */
  isGivenAway: boolean;
  /** The pending `draw` effect, if its password is to skip the choose step and go to the portal. */
  urgentDraw: object | null;
  comparison: Comparison | null;
  /** The practice round that each password has reached, counted from 0. */
  rounds: ReadonlyMap<Secret, number>;
  change: Change | null;
}

export interface ChangeGuideState extends GuideState<ChangeRun> {
  /** The account of the run that was last finished, until Home's notice is dismissed. */
  done: AccountType | null;
  /** Outlasts the run, since the keychain may answer after Finish. */
  fingerprint: FingerprintState;
}

export function isPreparing(run: ChangeRun | null): boolean {
  return run !== null && run.pending !== null && run.pending === run.urgentDraw;
}

export const INITIAL_STATE: ChangeGuideState = {
  run: null,
  dropped: null,
  done: null,
  fingerprint: { status: 'none' },
};
