export type KeychainFault =
  | 'forbidden'
  | 'no-library'
  | 'no-keychain'
  | 'locked'
  | 'no-answer'
  /** The keychain took a change, but reading back did not show it. */
  | 'unconfirmed'
  /** Linux gives the same reply for a removed entry as for a cancelled prompt. */
  | 'withheld'
  | 'damaged'
  | 'newer'
  | 'too-large'
  /** Nothing is put in the keychain that the settings file cannot keep track of. */
  | 'unlistable'
  | 'outdated'
  | 'disk-full'
  | 'refused';

export type SettingsFault = 'damaged' | 'newer' | 'unreadable' | 'disk-full' | 'unwritable';

export type Outcome<Value = null> =
  { ok: true; value: Value } | { ok: false; fault: KeychainFault };

export const DONE: Outcome = { ok: true, value: null };

export function failure(fault: KeychainFault): Outcome<never> {
  return { ok: false, fault };
}

export function faultOf(outcome: Outcome<unknown>): KeychainFault | null {
  return outcome.ok ? null : outcome.fault;
}

/** What "Forget everything" could not remove, or kept on purpose. */
export type Leftover = 'settings' | 'login' | 'clipboard' | 'guide';

export interface Forgetting {
  fault: KeychainFault | null;
  left: Leftover[];
}
