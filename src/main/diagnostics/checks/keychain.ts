import { randomUUID } from 'node:crypto';
import { isKeychainMissing, mayHaveChanged, type KeychainFault } from '../../../shared/result';
import type { SelfTestResult } from '../../../shared/self-test';
import type { Keychain } from '../../storage/keychain/keychain';
import { MAX_RECORD_BYTES } from '../../storage/keychain/record';

const name = 'self-test';

/** As large as a record may be, and not all ASCII, since a system may fail on either. */
function testEntry(): string {
  const start = `åäö ${randomUUID()}`;
  return start + '.'.repeat(MAX_RECORD_BYTES - Buffer.byteLength(start));
}

const failure = (fault: KeychainFault): SelfTestResult => ({
  reason: isKeychainMissing(fault) ? 'keychain-missing' : 'keychain-failed',
  codes: [fault],
});

/** Saves, reads and removes an entry of its own. A locked keyring is left locked. */
export async function checkKeychain(keychain: Keychain): Promise<SelfTestResult> {
  const state = await keychain({ action: 'peek', name });
  if (!state.ok && state.fault === 'locked') return { reason: 'keychain-locked' };
  if (!state.ok && state.fault !== 'unconfirmed') return failure(state.fault);

  const text = testEntry();
  const saved = await keychain({ action: 'set', name, text });
  if (!saved.ok && !mayHaveChanged(saved.fault)) return failure(saved.fault);
  const read = saved.ok ? await keychain({ action: 'get', name }) : saved;
  const removed = await keychain({ action: 'delete', name });
  if (!removed.ok) return { reason: 'keychain-entry-left', codes: [removed.fault] };
  if (!read.ok) return failure(read.fault);
  return read.value === text ? { reason: 'keychain-works' } : failure('damaged');
}
