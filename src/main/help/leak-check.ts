import { session } from 'electron';
import { createHash } from 'node:crypto';
import { logError } from '../../shared/log';
import type { Policy } from '../../shared/policy';
import type { LeakResult } from '../../shared/state';
import { PREFIX_LENGTH, readRangeReply } from './leak-reply';

const TIMEOUT_MS = 10_000;

/** The app's only use of the network. Five hex digits of the password's SHA-1 leave the computer. */
export async function checkLeaks(password: string, rule: Policy['leakCheck']): Promise<LeakResult> {
  if (!rule.allowed) return { result: 'failed', reason: 'forbidden' };
  const hash = createHash('sha1').update(password.normalize('NFC')).digest('hex').toUpperCase();

  // Chromium's network stack follows the system's proxy and certificates; Node's would not.
  const online = session.fromPartition('leak-check', { cache: false });
  online.setSSLConfig({ minVersion: 'tls1.2' });
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const reply = await online.fetch(rule.address + hash.slice(0, PREFIX_LENGTH), {
      headers: { 'User-Agent': 'JU-Password-Helper', 'Add-Padding': 'true' },
      cache: 'no-store',
      credentials: 'omit',
      redirect: 'error',
      signal,
    });
    return await readRangeReply(reply, hash.slice(PREFIX_LENGTH), signal);
  } catch (error) {
    logError('leak-check.failed', error);
    return { result: 'failed', reason: signal.aborted ? 'timeout' : 'network' };
  } finally {
    void online.closeAllConnections();
  }
}
