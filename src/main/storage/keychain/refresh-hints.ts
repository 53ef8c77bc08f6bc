import { faultOf, type KeychainFault } from '../../../shared/result';
import { RECORD_NAMES } from '../../../shared/settings';
import type { Records } from './records';

/**
 * Updates the settings' list of keychain entries from the keychain itself. Stops at the first
 * fault.
 */
export async function refreshPresenceHints(
  records: Records,
  options: { mayPrompt: boolean },
): Promise<KeychainFault | null> {
  let fault: KeychainFault | null = null;
  for (const name of RECORD_NAMES) fault ??= faultOf(await records[name].refresh(options));
  return fault;
}
