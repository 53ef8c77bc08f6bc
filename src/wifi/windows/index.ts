import { log, logAndReturn, replayLog } from '../../shared/log';
import { fail, succeed } from '../../shared/result';
import type { Connection, WifiResult } from '../../shared/wifi';
import type { WifiSystem } from '../system';
import type { StartWlanWorker, WlanReply, WlanRequest } from './protocol';

const CALL_TIMEOUT_MS = 20_000;
/** Adding may wait for Windows to download a root, and connecting for the network. */
const NETWORK_TIMEOUT_MS = 40_000;

/**
 * Each request gets a process of its own. A call into Windows cannot be cancelled: in main a hung
 * one would block quitting, and a crash would take a new password's only copy with it.
 */
export function openWindowsWifi(startWorker: StartWlanWorker): WifiSystem {
  function ask<Value>(
    request: WlanRequest,
    timeoutMs = CALL_TIMEOUT_MS,
  ): Promise<WifiResult<Value>> {
    const answer = new Promise<WifiResult<Value>>((resolve) => {
      const worker = startWorker();
      let isSettled = false;
      const settle = (result: WifiResult<Value>): void => {
        isSettled = true;
        clearTimeout(timer);
        resolve(result);
        worker.kill();
      };
      const giveUp = (why: 'ETIMEDOUT' | 'no-answer'): void => {
        if (isSettled) return;
        log('wifi.worker-failed', why);
        settle(fail('no-answer'));
      };
      const timer = setTimeout(() => giveUp('ETIMEDOUT'), timeoutMs);
      worker.once('message', (message) => {
        const reply = message as WlanReply<Value>;
        replayLog(reply.log);
        settle(reply.result);
      });
      worker.once('exit', () => giveUp('no-answer'));
      worker.postMessage(request);
    });
    // Starting throws where Windows refuses the process.
    return answer.catch(logAndReturn('wifi.worker-failed', fail('no-answer')));
  }

  return {
    listProfiles: () => ask({ action: 'listProfiles' }),
    setPassword: (id, login) => ask({ action: 'setPassword', id, login }),
    add: (settings, login) => ask({ action: 'add', settings, login }, NETWORK_TIMEOUT_MS),
    async connect(id) {
      const reply = await ask<Connection>({ action: 'connect', id }, NETWORK_TIMEOUT_MS);
      // Windows may be logging in all the same.
      return !reply.ok && reply.fault === 'no-answer' ? succeed('unconfirmed') : reply;
    },
  };
}
