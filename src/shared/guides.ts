import type { GeneratorKind } from './generator';
import type { KeychainFault } from './outcome';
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

export interface GuideView<Step> {
  /** Null while the guide is not running. */
  step: Step | null;
  source: CandidateSource;
  password: SecretRef | null;
  verdict: Verdict | null;
  /** Other passwords that have been to the portal, and so might be the real one. */
  earlier: SecretRef[];
  portalRefused: boolean;
  /** No generated password could pass, given the person's details. */
  cannotGenerate: boolean;
  busy: boolean;
  askingToCancel: boolean;
  /** Another screen offers a password. Says what would become of the present one. */
  askingToSwitch: 'kept' | 'lost' | null;
  /** Rises when a password is taken from another screen, so that a half-typed one gives way. */
  adoptions: number;
  /** The last run was dropped for lying unused. */
  dropped: Dropped | null;
  keychainFault: KeychainFault | null;
}

export const CHANGE_STEPS = ['choose', 'practise', 'portal', 'confirm', 'checklist'] as const;
export type ChangeStep = (typeof CHANGE_STEPS)[number];

export const CHECKLIST_ITEMS = ['computer', 'phone', 'saved', 'eduroam'] as const;
export type ChecklistItem = (typeof CHECKLIST_ITEMS)[number];

export type HistoryCheck =
  | { result: 'none' | 'new' | 'used' }
  | { result: 'paused'; minutesLeft: number }
  | { result: 'fault'; fault: KeychainFault };

export type Slip = 'capital' | 'small' | 'missing' | 'extra' | 'wrong' | 'unfinished';
export type PracticeResult = { correct: true } | { correct: false; position: number; slip: Slip };

export interface ChangeView extends GuideView<ChangeStep> {
  history: HistoryCheck;
  practice: PracticeResult | null;
  ticked: ChecklistItem[];
  fingerprintSaved: boolean;
}

export interface ChangeState {
  change: ChangeView;
}
