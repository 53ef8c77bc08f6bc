/** The result of anything that can fail in a foreseen way. */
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
  /** The outcome is unknown: reading back did not show a change, or the worker died. */
  | 'unconfirmed'
  | 'damaged'
  | 'newer'
  | 'too-large'
  | 'outdated'
  | 'disk-full'
  | 'refused';

export type SettingsFault = 'damaged' | 'newer' | 'unreadable' | 'disk-full' | 'unwritable';

export type KeychainResult<Value = null> = Result<Value, KeychainFault>;

export const DONE: KeychainResult = { ok: true, value: null };

export function faultOf(outcome: KeychainResult<unknown>): KeychainFault | null {
  return outcome.ok ? null : outcome.fault;
}

export function isKeychainMissing(fault: KeychainFault): boolean {
  return fault === 'no-keychain' || fault === 'no-library';
}

/** After these faults, a save or a removal may have happened all the same. */
export function mayHaveChanged(fault: KeychainFault): boolean {
  return fault === 'no-answer' || fault === 'unconfirmed';
}

/** What "Forget everything" could not remove, or kept on purpose. */
export type Leftover = 'settings' | 'log' | 'login' | 'clipboard' | 'guide';

export interface Forgetting {
  fault: KeychainFault | null;
  left: Leftover[];
}
