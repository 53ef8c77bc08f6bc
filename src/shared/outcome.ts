export type KeychainFault =
  | 'forbidden'
  | 'no-library'
  | 'no-keychain'
  | 'locked'
  | 'no-answer'
  /** Linux gives the same reply for a removed entry as for a cancelled prompt. */
  | 'withheld'
  | 'damaged'
  | 'newer'
  | 'too-large'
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
