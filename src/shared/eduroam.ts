import type { CandidateSource, OldGuideView, SecretRef } from './guides';
import type { KeychainFault } from './result';
import type {
  Connection,
  NetworkSummary,
  Stored,
  WifiFault,
  WifiFileFault,
  WifiResult,
  WifiPlan,
  WifiReport,
} from './wifi';

export const EDUROAM_STEPS = ['choose', 'distinct', 'portal', 'confirm', 'connect'] as const;
export type EduroamStep = (typeof EDUROAM_STEPS)[number];

/** Only a generated password is sure to owe nothing to the account password. */
export function eduroamSteps(source: CandidateSource): EduroamStep[] {
  return EDUROAM_STEPS.filter((step) => step !== 'distinct' || source === 'own');
}

export interface EduroamView extends OldGuideView<EduroamStep> {
  /** The steps of this walk, for counting them. */
  steps: readonly string[];
  hasAccountPassword: boolean;
  tooAlike: boolean;
  /** Why the password that the last walk replaced is still in the keychain. */
  dropFault: KeychainFault | null;
}

export const DEVICES = ['iphone', 'android', 'mac', 'windows', 'linux'] as const;
export type Device = (typeof DEVICES)[number];

export const WIFI_TASKS = ['computer', 'device'] as const;
export type WifiTask = (typeof WIFI_TASKS)[number];

/** How far a click on "Save and connect" has come. */
export type Attempt =
  | { phase: 'saving' | 'connecting' }
  | { phase: 'no-password'; fault: KeychainFault }
  | { phase: 'wrong-length' }
  | { phase: 'not-saved'; fault: WifiFault }
  | { phase: 'saved'; stored: Stored; connection: WifiResult<Connection> };

export interface WifiView {
  task: WifiTask | null;
  /** Null until the first look has ended. */
  computer: { report: WifiReport; plans: WifiResult<WifiPlan[]> } | null;
  isLooking: boolean;
  network: (NetworkSummary & { source: 'policy' | 'file' }) | null;
  /** An opened file that waits for a yes, or why it cannot be used. */
  opened: WifiResult<NetworkSummary, WifiFileFault> | null;
  attempt: Attempt | null;
  /** The id of the guide's password, if the attempt was made with it. */
  attemptWith: number | null;
}

export type Recalled = WifiResult<SecretRef, KeychainFault>;

/** The saved file's path. Null if the person cancelled. */
export type Exported = WifiResult<string, 'not-written'> | null;

export interface EduroamState {
  eduroam: EduroamView;
  wifi: WifiView;
}
