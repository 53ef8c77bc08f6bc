import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { CommandError } from '../../src/cli/command-error';
import { resolveRuntime } from '../../src/cli/launch/runtime';
import { fromRoot } from '../paths';
import { runScript, sayNotRun } from '../run';
import { ensureSystemPackages } from '../system-packages';
import { TEST_DESKTOP_PACKAGES } from './desktop';
import { unpackNetworkPackages } from './eduroam/packages';

const LAB_PACKAGES = ['dbus', 'iproute2', 'libglib2.0-bin', 'mount', 'polkitd', 'util-linux'];
const NAMESPACES = '--net --mount --pid --uts --ipc --fork --kill-child --mount-proc'.split(' ');

function obstacle(): string | null {
  if (process.platform !== 'linux') return 'they need Linux';
  if (process.getuid?.() !== 0) return 'only root can make their namespaces and their user';
  const trial = 'mount -t tmpfs tmpfs /run && mount -t overlay overlay -o lowerdir=/run:/etc /etc';
  const { status, stderr } = spawnSync('unshare', [...NAMESPACES, 'sh', '-c', trial]);
  return status === 0 ? null : `this machine cannot make namespaces (${String(stderr).trim()})`;
}

await runScript(async () => {
  const reason = obstacle();
  if (reason !== null) {
    sayNotRun('eduroam', reason);
    return;
  }
  ensureSystemPackages([...TEST_DESKTOP_PACKAGES, ...LAB_PACKAGES]);
  // Settled here, as nothing can be downloaded inside.
  const { isTestRuntime, executablePath } = await resolveRuntime();
  mkdirSync(fromRoot('test-results/eduroam'), { recursive: true });
  const env = {
    PATH: '/run/lab/bin:/usr/sbin:/usr/bin:/sbin:/bin',
    LANG: 'C.UTF-8',
    CI: process.env.CI,
    SCREENSHOTS: process.env.SCREENSHOTS,
    JU_PASSWORD_RUNTIME: isTestRuntime ? 'test' : 'official',
    PROJECT: fromRoot(),
    NODE: process.execPath,
    RUNTIME: dirname(executablePath),
    PACKAGES: unpackNetworkPackages(),
  };
  const lab = ['bash', fromRoot('scripts/test-systems/eduroam/lab.sh'), ...process.argv.slice(2)];
  const { status } = spawnSync('unshare', [...NAMESPACES, ...lab], { env, stdio: 'inherit' });
  if (status !== 0) throw new CommandError('The eduroam tests failed.');
});
