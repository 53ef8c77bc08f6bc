import type { Attempt, NetworkView, KeptPasswordView, WifiPage } from '../../../shared/eduroam';
import type { NetworkSettings, NetworkSummary, WifiFileFault } from '../../../shared/wifi';
import type { WifiPlan, WifiReport, WifiResult } from '../../../shared/wifi';
import type { UsernameWarning } from '../../../shared/wifi-username';
import type { Secret } from '../../secrets/secret';

/** This computer's audit at one moment, with the plans and settings that follow from it. */
export interface Snapshot {
  report: WifiReport;
  plans: WifiResult<WifiPlan[]>;
  network: { settings: NetworkSettings; view: NetworkView } | null;
}

export interface OpenedFile {
  settings: NetworkSettings;
  summary: NetworkSummary;
}

/** What is known of a login, for naming the causes if it fails. */
export interface LoginContext {
  profile: string;
  identity: string;
  /** Null unless it is the guide's. No other password is held once it has been saved. */
  newPassword: Secret | null;
  passwordSource: 'new' | 'kept' | 'typed';
  usernameWarning: UsernameWarning | null;
  isUsernameNew: boolean;
  rootsTried: number;
}

export type KeptPassword =
  | Exclude<KeptPasswordView, { phase: 'read' }>
  | { phase: 'read'; secret: Secret; savedAt: number | null };

export interface WifiSetupState {
  page: WifiPage | null;
  /** Null until the first refresh has ended. */
  snapshot: Snapshot | null;
  /** The newest refresh. Answers to earlier ones are ignored. */
  refresh: object | null;
  /** An opened file that awaits confirmation, or why it cannot be used. */
  opened: WifiResult<OpenedFile, WifiFileFault> | null;
  /** The settings of the file that the person has confirmed. */
  fromFile: NetworkSettings | null;
  attempt: { progress: Attempt; login: LoginContext | null } | null;
  /** Failed logins in a row. */
  failures: number;
  /** The username that was last saved without a failure, for systems that do not tell it. */
  identity: string | null;
  kept: KeptPassword;
  isWarningDismissed: boolean;
}

export const INITIAL_STATE: WifiSetupState = {
  page: null,
  snapshot: null,
  refresh: null,
  opened: null,
  fromFile: null,
  attempt: null,
  failures: 0,
  identity: null,
  kept: { phase: 'unread' },
  isWarningDismissed: false,
};
