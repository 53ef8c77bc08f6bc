import { LANGUAGES } from './generator';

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

/** What a person chooses. Dates are local days, as YYYY-MM-DD. */
export interface Preferences {
  language: (typeof LANGUAGE_CHOICES)[number];
  theme: (typeof THEMES)[number];
  shortcut: string | null;
  accountType: AccountType;
  lastChange: string | null;
  /** Off for remote support and Citrix, where the block would hide the whole window. */
  blockCapture: boolean;
}

export interface Settings extends Preferences {
  lastNotice: string | null;
  trayExplained: boolean;
  /** Which records exist, so that the keychain is never asked, and never prompts, for nothing. */
  remembered: RecordName[];
  /** Records that may exist all the same: a save was cut short, or the list was lost. */
  unsure: RecordName[];
  /** Records that may no longer be true, and so are not handed out. */
  outdated: RecordName[];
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
