import type { DetailsStatus, GeneratorView } from './check';
import type { EduroamState } from './eduroam';
import type { Language } from './generator';
import type { ChangeState } from './change';
import type { EarlierPassword } from './guides';
import type { SettingsFault } from './result';
import type { PolicyInForce } from './policy';
import type { Settings } from './settings';

export const SCREENS = [
  'home',
  'check',
  'generate',
  'change',
  'eduroam',
  'help',
  'settings',
] as const;
export type Screen = (typeof SCREENS)[number];
export type System = 'windows' | 'mac' | 'linux';

export type ClipboardState =
  | { phase: 'idle' | 'cleared' | 'not-cleared' | 'not-copied' }
  /**
   * Our copy is gone, but on Wayland only a focused window can check for a clipboard manager's
   * copy.
   */
  | { phase: 'withdrawn' }
  | { phase: 'holding'; clearsAt: number; mayBeInHistory: boolean };

export interface Expiry {
  due: string;
  daysLeft: number;
  soon: boolean;
}

/** What both windows need. */
export interface CommonState {
  language: Language;
  policyInForce: PolicyInForce;
  isTestRuntime: boolean;
  details: DetailsStatus;
}

export interface AppState extends CommonState, ChangeState, EduroamState {
  version: string;
  system: System;
  settings: Settings;
  settingsPath: string;
  settingsFault: SettingsFault | null;
  shortcutWorks: boolean;
  clipboard: ClipboardState;
  earlier: EarlierPassword[];
  generator: GeneratorView | null;
  expiry: Expiry | null;
}

export type LeakFailure = 'forbidden' | 'timeout' | 'network' | 'bad-reply';
export type LeakResult =
  | { result: 'found'; count: number }
  | { result: 'not-found' }
  | { result: 'failed'; reason: LeakFailure };
