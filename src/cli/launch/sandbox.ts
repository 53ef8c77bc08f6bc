import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CommandError } from '../command-error';

const SETUID = 0o4000;

/**
 * Chromium's sandbox on Linux needs user namespaces, which Ubuntu 24.04 denies to programs without
 * an AppArmor profile, or else a helper that runs as root. With neither, Electron just aborts.
 */
export function ensureSandboxCanStart(executablePath: string): void {
  if (process.platform !== 'linux' || process.getuid?.() === 0) return;
  const helper = join(dirname(executablePath), 'chrome-sandbox');
  if (runsAsRoot(helper) || !namespacesAreDenied()) return;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  throw new CommandError(
    `This system does not let Electron start its sandbox, and the app does not run without one.
Install the .deb instead, or run this once:

  sudo chown root:root ${quoted} && sudo chmod 4755 ${quoted}
`,
  );
}

function runsAsRoot(helper: string): boolean {
  const file = statSync(helper, { throwIfNoEntry: false });
  return file?.uid === 0 && (file.mode & SETUID) !== 0;
}

function namespacesAreDenied(): boolean {
  // Ubuntu allows the user namespace but denies the rights inside it, and `--net` needs one of them.
  const { status, error } = spawnSync('unshare', ['--user', '--map-root-user', '--net', 'true']);
  // If `unshare` is not installed we cannot tell, so let Electron try.
  return error === undefined && status !== 0;
}
