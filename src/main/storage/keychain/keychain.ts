import type { KeychainResult } from '../../../shared/result';
import type { RecordName } from '../../../shared/settings';

export type KeychainRequest =
  /** `certain` makes sure that null means "no entry" and not "still locked". */
  | { action: 'get'; name: RecordName; certain: boolean }
  | { action: 'set'; name: RecordName; text: string }
  | { action: 'delete'; name: RecordName };

export type KeychainReply = KeychainResult<string | null>;

/** Never rejects and never hangs. */
export type Keychain = (request: KeychainRequest) => Promise<KeychainReply>;
