import type { KeychainResult } from '../../../shared/result';
import type { RecordName } from '../../../shared/settings';

/** The self-test's entry is removed as soon as it has been read back. */
export type EntryName = RecordName | 'self-test';

/** Each of these may make the system ask the user to unlock the keychain, except `peek`. */
export type KeychainRequest =
  /** Gives the text, or null when there is no such entry. A locked keychain is always a fault. */
  | { action: 'get'; name: EntryName }
  /** Like `get`, but gives '' in place of the text, and does not try to unlock a Linux keyring. */
  | { action: 'peek'; name: EntryName }
  | { action: 'set'; name: EntryName; text: string }
  | { action: 'delete'; name: EntryName };

export type KeychainReply = KeychainResult<string | null>;

/** Never rejects and never hangs. */
export type Keychain = (request: KeychainRequest) => Promise<KeychainReply>;
