import { execFile } from 'node:child_process';
import type { Account } from '../../../shared/check';
import { logError } from '../../../shared/log';

/** What a program printed. Empty when it is missing, fails or takes too long. */
export type RunProgram = (program: string, args: string[]) => Promise<string>;

/** Finds the signed-in user on one system. Yields what is known at once, then each better answer. */
export type Lookup = (env: NodeJS.ProcessEnv, run: RunProgram) => AsyncIterable<Account>;

const TIMEOUT_MS = 20_000;

/** Lookups run in child processes, as `os.userInfo` would freeze the app on a slow directory server. */
export const runProgram: RunProgram = (program, args) =>
  new Promise((resolve) => {
    // cmd has quoting rules of its own.
    const windowsVerbatimArguments = program.endsWith('cmd.exe');
    const options = { timeout: TIMEOUT_MS, windowsHide: true, windowsVerbatimArguments };
    const giveUp = (error: unknown): void => {
      logError('account.lookup-failed', error);
      resolve('');
    };
    try {
      execFile(program, args, options, (error, printed) =>
        error ? giveUp(error) : resolve(printed.trim()),
      );
    } catch (error) {
      // On Windows, a program that policy blocks throws here and never reaches the callback.
      giveUp(error);
    }
  });
