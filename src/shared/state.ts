import type { GeneratorLimits, GeneratorOptions, Language } from './generator';
import type { ChangeView, EduroamView, SecretRef } from './guides';
import type { KeychainFault, SettingsFault } from './outcome';
import type { PolicyInForce } from './policy';
import type { Settings } from './settings';
import type { Verdict } from './verdict';

export const SCREENS = ['check', 'generate', 'change', 'eduroam', 'help', 'settings'] as const;
export type Screen = (typeof SCREENS)[number];
export type System = 'windows' | 'mac' | 'linux';

export type ClipboardState =
  | { phase: 'idle' | 'cleared' | 'not-cleared' | 'not-copied' }
  | { phase: 'holding'; clearsAt: number; mayBeInHistory: boolean };

export interface GeneratorView {
  options: GeneratorOptions;
  limits: GeneratorLimits;
  /** Null when no password could pass, given the person's details. */
  result: { password: SecretRef; verdict: Verdict; entropy: number } | null;
}

export interface DetailsStatus {
  /** Rises at each change, so that a verdict on screen is asked for again. */
  revision: number;
  given: { username: boolean; personal: boolean };
  loading: boolean;
  fault: KeychainFault | null;
}

export interface Expiry {
  due: string;
  daysLeft: number;
  soon: boolean;
}

/** What both windows need. */
export interface CommonState {
  language: Language;
  rules: PolicyInForce;
  isTestRuntime: boolean;
  details: DetailsStatus;
}

export interface AppState extends CommonState {
  version: string;
  system: System;
  settings: Settings;
  settingsPath: string;
  settingsFault: SettingsFault | null;
  shortcutWorks: boolean;
  clipboard: ClipboardState;
  generator: GeneratorView | null;
  change: ChangeView;
  eduroam: EduroamView;
  expiry: Expiry | null;
}

export type LeakFailure = 'forbidden' | 'timeout' | 'network' | 'bad-reply';
export type LeakResult =
  | { result: 'found'; count: number }
  | { result: 'not-found' }
  | { result: 'failed'; reason: LeakFailure };
