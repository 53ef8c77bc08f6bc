import { app, utilityProcess } from 'electron';
import { join } from 'node:path';
import { log, numberedStatus, replayLog } from '../../../shared/log';
import { fail } from '../../../shared/result';
import type { KeychainReply, KeychainRequest } from './keychain';
import type { WorkerMessage } from './worker';

/** Long enough for the user to answer an unlock prompt. */
const TIMEOUT_MS = 45_000;

/**
 * keytar runs in a process of its own. A call that waits on a prompt cannot be cancelled: in main
 * it would block quitting, and might still write after the app had reported a failure.
 */
export function systemKeychain(request: KeychainRequest): Promise<KeychainReply> {
  return new Promise((resolve) => {
    const worker = utilityProcess.fork(
      join(app.getAppPath(), 'out', 'main', 'keychain-worker.cjs'),
      [],
      {
        serviceName: 'Keychain',
        stdio: 'ignore',
        // keytar gives no error codes, so the worker needs libsecret's messages untranslated.
        env: { ...process.env, LC_ALL: 'C', LANGUAGE: 'en' },
      },
    );
    const settle = (reply: KeychainReply): void => {
      clearTimeout(timer);
      worker.off('exit', onEarlyExit);
      worker.kill();
      if (!reply.ok) log(`keychain.${request.action}-failed`, reply.fault);
      resolve(reply);
    };
    const onEarlyExit = (status: number): void => {
      log('keychain.worker-exited', numberedStatus('exit', status));
      // It may have made its change before it died.
      settle(fail('unconfirmed'));
    };
    const timer = setTimeout(() => settle(fail('no-answer')), TIMEOUT_MS);
    worker.once('message', (message: WorkerMessage) => {
      replayLog(message.log);
      settle(message.reply);
    });
    worker.once('exit', onEarlyExit);
    worker.postMessage(request);
  });
}
