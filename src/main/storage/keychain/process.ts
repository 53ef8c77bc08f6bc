import { utilityProcess } from 'electron';
import { fail } from '../../../shared/result';
import type { KeychainReply, KeychainRequest } from './keychain';

const PROMPT_PATIENCE_MS = 45_000;

/**
 * keytar runs in a process of its own. A call that waits on a prompt cannot be cancelled: in main
 * it would block quitting, and might still write after we had said "not saved".
 */
export function askKeychain(workerPath: string, request: KeychainRequest): Promise<KeychainReply> {
  return new Promise((resolve) => {
    const worker = utilityProcess.fork(workerPath, [], {
      serviceName: 'Keychain',
      stdio: 'ignore',
      // keytar gives no error codes, so the worker needs libsecret's messages untranslated.
      env: { ...process.env, LC_ALL: 'C', LANGUAGE: 'en' },
    });
    const settle = (reply: KeychainReply): void => {
      clearTimeout(timer);
      worker.kill();
      resolve(reply);
    };
    const timer = setTimeout(() => settle(fail('no-answer')), PROMPT_PATIENCE_MS);
    worker.once('message', settle);
    worker.once('exit', () => settle(fail('refused')));
    worker.postMessage(request);
  });
}
