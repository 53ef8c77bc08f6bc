import type { Connection, WifiResult } from '../../shared/wifi';
import { fail, succeed } from '../../shared/result';
import type { WifiSystem } from '../system';
import type { StartWlanWorker, WlanRequest } from './protocol';

const CALL_PATIENCE_MS = 20_000;
const CONNECT_PATIENCE_MS = 40_000;

/**
 * Each request gets a process of its own. A call into Windows cannot be cancelled: in main a hung
 * one would block quitting, and a crash would take a new password's only copy with it.
 */
export function openWindowsWifi(startWorker: StartWlanWorker): WifiSystem {
  function ask<Value>(
    request: WlanRequest,
    patienceMs = CALL_PATIENCE_MS,
  ): Promise<WifiResult<Value>> {
    const answer = new Promise<WifiResult<Value>>((resolve) => {
      const worker = startWorker();
      const settle = (reply: WifiResult<Value>): void => {
        clearTimeout(timer);
        resolve(reply);
        worker.kill();
      };
      const giveUp = (): void => settle(fail('no-answer'));
      const timer = setTimeout(giveUp, patienceMs);
      worker.once('message', (reply) => settle(reply as WifiResult<Value>));
      worker.once('exit', giveUp);
      worker.postMessage(request);
    });
    // Starting throws where Windows refuses the process.
    return answer.catch(() => fail('no-answer'));
  }

  return {
    look: () => ask({ action: 'look' }),
    setPassword: (id, login) => ask({ action: 'setPassword', id, login }),
    add: (settings, login) => ask({ action: 'add', settings, login }),
    async connect(id) {
      const reply = await ask<Connection>({ action: 'connect', id }, CONNECT_PATIENCE_MS);
      // Windows may be logging in all the same.
      return !reply.ok && reply.fault === 'no-answer' ? succeed('unconfirmed') : reply;
    },
  };
}
