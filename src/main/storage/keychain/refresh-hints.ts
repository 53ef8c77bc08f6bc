import { faultOf, type KeychainFault } from '../../../shared/result';
import { RECORD_NAMES } from '../../../shared/settings';
import type { Records } from './records';

/** Brings the settings' list of entries in line with the keychain. Stops at the first fault. */
export async function refreshPresenceHints(
  records: Records,
  options: { mayPrompt: boolean },
): Promise<KeychainFault | null> {
  let fault: KeychainFault | null = null;
  for (const name of RECORD_NAMES) fault ??= faultOf(await records[name].refresh(options));
  return fault;
}
