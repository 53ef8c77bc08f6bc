import { fork } from 'node:child_process';
import { join } from 'node:path';
import { logError } from '../../shared/log';
import type { WlanRequest, WlanWorker } from '../../wifi/windows/protocol';

/** The process that calls Windows' Wi-Fi service. The build puts its script beside this code. */
export function startWlanWorker(script = join(import.meta.dirname, 'wlan-worker.cjs')): WlanWorker {
  const worker = fork(script, { execArgv: [], stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  // A process that fails to start emits no `exit`, which the caller waits for.
  worker.on('error', (error) => {
    logError('wifi.worker-failed', error);
    worker.emit('exit');
  });
  return Object.assign(worker, {
    postMessage: (request: WlanRequest) => void worker.send(request),
  });
}
