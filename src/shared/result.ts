/** The answer of anything that can fail in a foreseen way. A fault is a code, never free text. */
export type Result<Value, Fault> = { ok: true; value: Value } | { ok: false; fault: Fault };

export const succeed = <Value>(value: Value): { ok: true; value: Value } => ({ ok: true, value });

export const fail = <const Fault>(fault: Fault): { ok: false; fault: Fault } => ({
  ok: false,
  fault,
});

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

export type KeychainResult<Value = null> = Result<Value, KeychainFault>;

export const DONE: KeychainResult = { ok: true, value: null };

export function faultOf(outcome: KeychainResult<unknown>): KeychainFault | null {
  return outcome.ok ? null : outcome.fault;
}

/** What "Forget everything" could not remove, or kept on purpose. */
export type Leftover = 'settings' | 'login' | 'clipboard' | 'guide';

export interface Forgetting {
  fault: KeychainFault | null;
  left: Leftover[];
}
