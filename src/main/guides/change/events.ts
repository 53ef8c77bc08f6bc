import type { ChangeReason, FingerprintState } from '../../../shared/change';
import type { AccountType } from '../../../shared/settings';
import type { Secret } from '../../secrets/secret';
import type { EffectResult, CommonEffect, CommonEvent } from '../common/events';
import type { Transition } from '../common/transition-helpers';
import type { Candidate } from '../common/state';
import type { ChangeRun, Comparison } from './state';

/** The kind of password that a new run starts on. */
export type FirstSource = 'passphrase' | 'complex';

/** Events that act on the running guide's present step. */
export type StepEvent =
  | { type: 'choose'; own?: Secret; other?: Secret }
  | ({ type: 'checked'; candidate: Candidate; other: Secret | null } & Comparison & EffectResult)
  | { type: 'practise'; text: string }
  | { type: 'skip' }
  /** The account is null if the person has several and has not yet said which. */
  | { type: 'accepted'; account: AccountType | null; wantsFingerprint: boolean }
  | { type: 'fingerprint'; isWanted: boolean }
  | { type: 'after-care'; isDone: boolean }
  | { type: 'back' };

export type ChangeEvent =
  | CommonEvent
  | StepEvent
  | { type: 'start'; reason: ChangeReason; source: FirstSource }
  /** A password from Check or Generate. */
  | { type: 'propose'; candidate: Candidate; other: Secret | null }
  | { type: 'switch' }
  | { type: 'finish' }
  /** Dismisses Home's rows about how the last run ended. */
  | { type: 'dismiss' }
  | { type: 'fingerprinted'; state: FingerprintState };

export type ChangeEffect =
  | CommonEffect
  /** Judges a candidate, and compares it with the keychain's records unless that is `known`. */
  | { type: 'check'; candidate: Candidate; other: Secret | null; known: Comparison | null }
  /** Stored, so that after-care also follows a change that is cut short. */
  | { type: 'mark-given-away' }
  | { type: 'record-change'; account: AccountType; isGivenAway: boolean }
  | { type: 'undo-change' }
  | { type: 'save-fingerprint'; password: Secret }
  | { type: 'remove-fingerprint'; password: Secret }
  | { type: 'close-after-care'; account: AccountType }
  | { type: 'hold-for-later'; password: Secret; account: AccountType };

export type RunTransition = Transition<ChangeRun, ChangeEffect>;
