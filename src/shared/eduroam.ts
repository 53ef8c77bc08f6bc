// What the eduroam screens know of the guide and of this computer's Wi-Fi.
import type { GuideView, SecretRef } from './guides';
import type { Policy } from './policy';
import type { KeychainFault } from './result';
import type {
  Connection,
  LoginCause,
  NetworkSummary,
  Stored,
  WifiFault,
  WifiFileFault,
  WifiResult,
  WifiPlan,
  WifiReport,
} from './wifi';

export type EduroamStep = 'choose' | 'distinct' | 'occasion' | 'settings' | 'portal' | 'devices';

/** Whether a person, or a device, is new to eduroam or has a password to replace. */
export const OCCASIONS = ['first', 'changed'] as const;
export type Occasion = (typeof OCCASIONS)[number];

/** The rows of the device list. `computer` is this one, and `other` any other computer. */
export const TARGETS = ['computer', 'iphone', 'android', 'other'] as const;
export type Target = (typeof TARGETS)[number];

/** The systems that there are written steps for. */
export type Device = 'iphone' | 'android' | 'mac' | 'windows' | 'linux';

/**
 * Stored from when the portal accepts a password until the person finishes or dismisses the list.
 */
export interface DeviceList {
  occasion: Occasion;
  done: Target[];
}

/** The state of the keychain's entry after the portal has accepted a new password. */
export type KeepStatus =
  | { phase: 'saving' | 'kept' | 'removing' | 'not-kept' }
  | { phase: 'not-saved' | 'not-removed'; fault: KeychainFault };

/** `done`: there was no new password. The others say where it went. */
export type EduroamFinish = 'done' | 'kept' | 'forgotten' | 'postponed';

/** The rows on Home that can be dismissed. */
export const EDUROAM_TO_DOS = ['finished', 'keychain', 'cut-short', 'devices'] as const;
export type EduroamToDo = (typeof EDUROAM_TO_DOS)[number];

export interface EduroamView extends GuideView<EduroamStep> {
  /** Null until it is known, from the audit or from the person's answer. */
  occasion: Occasion | null;
  hasAccountPassword: boolean;
  wasTooAlike: boolean;
  wasToldOfSettings: boolean;
  isAskingToFinish: boolean;
  keep: KeepStatus;
  finished: EduroamFinish | null;
}

export const WIFI_PAGES = ['list', ...TARGETS] as const;
export type WifiPage = (typeof WIFI_PAGES)[number];

/** Why a typed password was not given to the Wi-Fi. */
export type PasswordFault = 'wrong-length' | 'not-compared' | 'like-account' | 'unsafe-profile';

/** How far a click on "Save and connect" has come. */
export type Attempt =
  | { phase: 'saving' | 'connecting' }
  | { phase: 'refused'; fault: PasswordFault }
  | { phase: 'not-saved'; fault: WifiFault }
  | { phase: 'saved'; stored: Stored; connection: WifiResult<Connection> }
  /** The causes are those still possible, the likeliest first. */
  | { phase: 'login-failed'; stored: Stored; identity: string; causes: LoginCause[] };

export function isUnderWay(attempt: Attempt | null | undefined): boolean {
  return attempt?.phase === 'saving' || attempt?.phase === 'connecting';
}

/** The password is in place, and nothing is left to do but to come within reach of eduroam. */
export function hasSucceeded(attempt: Attempt | null): boolean {
  if (attempt?.phase !== 'saved') return false;
  return attempt.connection.ok || attempt.connection.fault === 'out-of-range';
}

/** The kept password. It may have been changed without the app, so it is never called current. */
export type KeptPasswordView =
  | { phase: 'unread' | 'reading' | 'gone' }
  | { phase: 'failed'; fault: KeychainFault }
  /** Earlier releases stored no time. */
  | { phase: 'read'; password: SecretRef; savedAt: number | null };

export type WholeUsername =
  | { known: 'whole' | 'probably'; identity: string }
  | { known: 'realm'; realm: string }
  | { known: 'nothing' };

export interface NetworkView extends NetworkSummary {
  source: 'policy' | 'file' | 'computer';
}

export interface WifiView {
  /** Null on the errand's first page. */
  page: WifiPage | null;
  /** Null until the first audit has ended. */
  computer: { report: WifiReport; plans: WifiResult<WifiPlan[]> } | null;
  network: NetworkView | null;
  /** The person has used eduroam before, so there is no need to ask. */
  isReturning: boolean;
  username: WholeUsername;
  /** An opened file that awaits confirmation, or why it cannot be used. */
  opened: WifiResult<NetworkSummary, WifiFileFault> | null;
  attempt: Attempt | null;
  kept: KeptPasswordView;
  /** Home's warning of an unsafe profile stays away until the next start. */
  isWarningDismissed: boolean;
}

/** A file may not replace the settings that IT has put in the policy. */
export function takesSettingsFile({ wifi }: Policy): boolean {
  return wifi.allowed && !wifi.certificates;
}

/** The saved file's path. Null if the person cancelled. */
export type Exported = WifiResult<string, 'not-written' | 'unfit-settings'> | null;

export interface EduroamState {
  eduroam: EduroamView;
  wifi: WifiView;
}
