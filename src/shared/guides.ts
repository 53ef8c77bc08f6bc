import type { GeneratorKind } from './generator';
import type { KeychainFault } from './result';
import type { Verdict } from './verdict';

/** Stands for a password that main holds. The window gets the text only while it is revealed. */
export interface SecretRef {
  id: number;
  length: number;
}

export type CandidateSource = GeneratorKind | 'own';

/** An unfinished guide forgets its passwords after this long without use. */
export const GUIDE_IDLE_HOURS = 12;
export type Dropped = 'before-portal' | 'after-portal';

export const GUIDE_NAMES = ['change', 'eduroam'] as const;
export type GuideName = (typeof GUIDE_NAMES)[number];

/** How a password came to be known outside the app. */
export type Exposure = 'shown' | 'copied' | 'portal';

/** A password that may be in use, though no screen offers it any more. */
export interface EarlierPassword {
  password: SecretRef;
  exposure: Exposure;
  at: number;
}

/** How far the portal step has come. */
export type PortalVisit = 'unopened' | 'opened' | 'no-browser' | 'refused';

/** What the screens that all guides share need to know. */
export interface GuideView<Step> {
  /** Null while the guide is not running. */
  step: Step | null;
  source: CandidateSource;
  password: SecretRef | null;
  verdict: Verdict | null;
  /** The password has been shown or copied. */
  isSeen: boolean;
  /** Other passwords that have been to the portal, and so might be the real one. */
  earlier: SecretRef[];
  portal: Portal;
  /** Null outside the portal step. */
  visit: PortalVisit | null;
  /** No generated password could pass, given the person's details. */
  cannotGenerate: boolean;
  busy: boolean;
  /** The last thing that the guide waited for failed unexpectedly. */
  hasFailed: boolean;
  /** Whether to cancel, or to switch to a password that another screen offers. */
  question: 'cancel' | 'switch' | null;
  /**
   * Increases when a password arrives from another screen, which resets the choose page's fields.
   */
  adoptions: number;
  /** Set if the last run was ended by the idle timeout. */
  dropped: Dropped | null;
}

/** Where an old account password may linger. `deviceTasks` says which apply. */
export const DEVICE_TASKS = ['computer', 'phone', 'saved', 'eduroam', 'colleagues'] as const;
export type DeviceTask = (typeof DEVICE_TASKS)[number];

/** Where the new password is set: with the current one, or without. */
export type Portal = 'change' | 'reset';

/** Why the fingerprints gave no answer. */
export type Unchecked =
  | { result: 'missing' }
  | { result: 'paused'; minutesLeft: number }
  | { result: 'fault'; fault: KeychainFault };

/**
 * `near` is a small edit of an earlier password. `not-same` means no exact match, with too few
 * guesses left to rule out a small edit as well.
 */
export type HistoryCheck = { result: 'none' | 'new' | 'not-same' | 'near' | 'used' } | Unchecked;
export type HistoryRecall = { result: 'newest' } | { result: 'older' | 'unknown' } | Unchecked;
