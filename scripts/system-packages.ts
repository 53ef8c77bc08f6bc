import { spawnSync } from 'node:child_process';
import { CommandError } from '../src/cli/command-error';
import {
  APP_PACKAGES,
  installArguments,
  missingPackages,
  requireSystemPackages,
} from '../src/cli/launch/system-packages';
import { pickTestRuntime, testRuntimeRunsHere } from '../src/cli/launch/test-runtime';
import { ELECTRON_33, UNPACKING_PACKAGES } from '../src/cli/launch/test-runtime/electron-33';

/** For a checkout: installs the missing Debian packages as root, and names them to anyone else. */
export function ensureSystemPackages(wanted: string[]): void {
  if (process.getuid?.() !== 0) {
    requireSystemPackages(wanted);
    return;
  }
  const missing = missingPackages(wanted);
  if (missing.length === 0) return;
  console.error(`Installing system packages: ${missing.join(' ')}`);
  // The update fails if one source is unreachable, though the others may hold all that is needed.
  aptGet(['update']);
  if (!aptGet(installArguments(missing))) {
    throw new CommandError(`apt-get could not install ${missing.join(' ')}.`);
  }
}

/** What it takes to fetch an Electron and to run the app on it. */
export function runtimePackages(): string[] {
  const mayUnpack = testRuntimeRunsHere() && pickTestRuntime() === ELECTRON_33;
  return mayUnpack ? [...APP_PACKAGES, ...UNPACKING_PACKAGES] : APP_PACKAGES;
}

function aptGet(args: string[]): boolean {
  const { status } = spawnSync('apt-get', ['-qq', ...args], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return status === 0;
}
