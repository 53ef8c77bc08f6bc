import type { DeviceList } from './eduroam';
import { LANGUAGES, type GeneratorKind, type GeneratorOptions } from './generator';
import type { DeviceTask, GuideName } from './guides';

export const LANGUAGE_CHOICES = ['system', ...LANGUAGES] as const;
export const THEMES = ['system', 'light', 'dark'] as const;
export const ACCOUNT_TYPES = [
  'staff',
  'student',
  'administrator',
  'functional',
  'visitor',
] as const;
export const RECORD_NAMES = ['details', 'history', 'eduroam'] as const;

export type AccountType = (typeof ACCOUNT_TYPES)[number];
/** The three things that the keychain may hold. */
export type RecordName = (typeof RECORD_NAMES)[number];

/** What a person chooses. */
export interface Preferences {
  language: (typeof LANGUAGE_CHOICES)[number];
  theme: (typeof THEMES)[number];
  shortcut: string | null;
  /** The accounts that the person has. Never empty. */
  accountTypes: AccountType[];
  /** Off for remote support and Citrix, where the block would hide the whole window. */
  blockCapture: boolean;
}

/** What the app remembers of one account's latest password change. */
export interface AccountRecord {
  lastChange: string | null;
  devicesLeft: DeviceTask[];
  /** The old password was given away, and the steps that follow from that are not yet done. */
  needsAfterCare: boolean;
}

export interface GeneratorChoices {
  /** Null until the person has chosen one. */
  kind: GeneratorKind | null;
  /** Stored under some earlier policy, so they may lie outside the present limits. */
  options: Partial<Record<GeneratorKind, GeneratorOptions>>;
}

/** Dates are local days, as YYYY-MM-DD. */
export interface Settings extends Preferences {
  accounts: Partial<Record<AccountType, AccountRecord>>;
  /** The guides that have reached the portal step and not yet learnt the outcome. */
  underWay: GuideName[];
  /** The change that is under way replaces a password that was given away. */
  isGivenAway: boolean;
  /** Null unless some device may still lack a new eduroam password. */
  eduroamDevices: DeviceList | null;
  generator: GeneratorChoices;
  lastNotice: string | null;
  trayExplained: boolean;
  /**
   * Which records exist. The keychain is not asked for the others, which spares an unlock prompt.
   */
  remembered: RecordName[];
  /** Records that may or may not exist: a save was interrupted, or the settings file was lost. */
  unsure: RecordName[];
  /** Records that may no longer be true, and so are not handed out. */
  outdated: RecordName[];
}

export function accountOf({ accounts }: Settings, type: AccountType): AccountRecord {
  return accounts[type] ?? { lastChange: null, devicesLeft: [], needsAfterCare: false };
}

/** The change to the settings that updates one account and leaves the others alone. */
export function withAccount(
  settings: Settings,
  type: AccountType,
  changes: Partial<AccountRecord>,
): Pick<Settings, 'accounts'> {
  return {
    accounts: { ...settings.accounts, [type]: { ...accountOf(settings, type), ...changes } },
  };
}

// No Alt: Ctrl+Alt is AltGr, and Option+Shift types symbols on a Swedish Mac.
export const SHORTCUT_MODIFIERS = ['Control+Shift', 'Super+Shift'] as const;
export const SHORTCUT_KEYS: readonly string[] = [
  ...Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ'),
  ...Array.from({ length: 12 }, (_, index) => `F${String(index + 1)}`),
  'Space',
];

export function splitShortcut(shortcut: string): { modifiers: string; key: string } {
  const cut = shortcut.lastIndexOf('+');
  return { modifiers: shortcut.slice(0, cut), key: shortcut.slice(cut + 1) };
}

export function isShortcut(shortcut: string): boolean {
  const { modifiers, key } = splitShortcut(shortcut);
  return SHORTCUT_MODIFIERS.some((known) => known === modifiers) && SHORTCUT_KEYS.includes(key);
}
