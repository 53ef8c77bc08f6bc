import { execFile } from 'node:child_process';
import type { Account } from '../../../shared/check';

/** What a program printed. Empty when it is missing, fails or takes too long. */
export type Run = (program: string, args: string[]) => Promise<string>;

/** One system's way to tell who is signed in: what is known at once, then each better answer. */
export type Lookup = (env: NodeJS.ProcessEnv, run: Run) => AsyncIterable<Account>;

const GIVE_UP_MS = 20_000;

/** A program can wait on a slow directory in our place; `os.userInfo` would freeze the app. */
export const runProgram: Run = (program, args) =>
  new Promise((resolve) => {
    // cmd has quoting rules of its own.
    const windowsVerbatimArguments = program.endsWith('cmd.exe');
    const options = { timeout: GIVE_UP_MS, windowsHide: true, windowsVerbatimArguments };
    try {
      execFile(program, args, options, (error, printed) => resolve(error ? '' : printed.trim()));
    } catch {
      // Windows refuses a blocked program before it starts.
      resolve('');
    }
  });
