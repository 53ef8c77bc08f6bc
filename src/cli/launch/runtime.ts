import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { CommandError } from '../command-error';
import { ensureTestRuntime, testRuntimeRunsHere } from './test-runtime';

export interface Runtime {
  executablePath: string;
  /** Electron's own arguments, which go before the app's folder. */
  args: string[];
  isTestRuntime: boolean;
}

const requireDependency = createRequire(import.meta.url);

/** The official Electron, or the test runtime where that is asked for or the download fails. */
export async function resolveRuntime(): Promise<Runtime> {
  // Chromium refuses to start as root with its sandbox on.
  const args = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

  const choice = chosenRuntime();
  if (choice !== 'test') {
    const failure = downloadOfficialElectron();
    if (failure === undefined) {
      const executablePath = requireDependency('electron') as string;
      return { executablePath, args, isTestRuntime: false };
    }
    const problem = `The official Electron could not be downloaded (${failure}).`;
    if (choice === 'official' || !testRuntimeRunsHere()) throw new CommandError(problem);
    console.error(`${problem}\nUsing the test runtime instead. It is not for real passwords.`);
  }
  return { executablePath: await ensureTestRuntime(), args, isTestRuntime: true };
}

function chosenRuntime(): 'official' | 'test' | undefined {
  const choice = process.env.JU_PASSWORD_RUNTIME || undefined;
  if (choice === undefined || choice === 'official' || choice === 'test') return choice;
  throw new CommandError('JU_PASSWORD_RUNTIME must be "official" or "test", or not be set.');
}

/** Returns why it failed, if it did. Electron's installer does nothing once the binary is there. */
function downloadOfficialElectron(): string | undefined {
  const installer = requireDependency.resolve('electron/install.js');
  const { status, stderr } = spawnSync(process.execPath, [installer], {
    stdio: ['ignore', 'inherit', 'pipe'],
    encoding: 'utf8',
  });
  if (status === 0) return undefined;
  const reason = /^\w*Error\b.*/m.exec(stderr)?.[0] ?? 'its installer gave no reason';
  // After `sudo npm install --global` only the rights are missing, so do not fall back.
  if (/EACCES|EPERM|permission denied|access is denied/i.test(reason)) {
    throw new CommandError(
      `Electron could not be unpacked (${reason}).\nRun this once as an administrator:\n\n  node "${installer}"\n`,
    );
  }
  return reason;
}
