import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { CommandError } from '../../src/cli/command-error';
import { resolveRuntime } from '../../src/cli/launch/runtime';
import { fromRoot } from '../paths';
import { runScript, sayNotRun } from '../run';
import { ensureSystemPackages } from '../system-packages';
import { unpackDebianPackages } from './debian-packages';
import { TEST_DESKTOP_PACKAGES } from './desktop';
import { namespaceObstacle, NAMESPACES } from './namespaces';

const LAB_PACKAGES = ['dbus', 'iproute2', 'libglib2.0-bin', 'mount', 'polkitd', 'util-linux'];
const PROGRAMS = ['network-manager', 'network-manager-gnome', 'wpasupplicant', 'hostapd'];

await runScript(async () => {
  const reason = namespaceObstacle();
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
    PACKAGES: unpackDebianPackages('network-packages', PROGRAMS),
  };
  const lab = ['bash', fromRoot('scripts/test-systems/eduroam/lab.sh'), ...process.argv.slice(2)];
  const { status } = spawnSync('unshare', [...NAMESPACES, ...lab], { env, stdio: 'inherit' });
  if (status !== 0) throw new CommandError('The eduroam tests failed.');
});
