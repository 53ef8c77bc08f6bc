// Runs test/eduroam in a lab of namespaces, once on this Debian's NetworkManager and once on Debian
// testing's. `--stable` or `--testing` runs only one. Other arguments go to Playwright.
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
import { unpackTestingNetworkManager } from './eduroam/debian-testing';
import { namespaceObstacle, NAMESPACES } from './namespaces';

const LAB_PACKAGES = [
  'dbus',
  'debian-archive-keyring',
  'iproute2',
  'libglib2.0-bin',
  'mount',
  'openssl',
  'polkitd',
  'util-linux',
];
const RELEASES = ['stable', 'testing'];
const PROGRAMS = ['network-manager', 'network-manager-gnome', 'wpasupplicant', 'hostapd'];

await runScript(async () => {
  const reason = namespaceObstacle();
  if (reason !== null) {
    sayNotRun('eduroam', reason);
    return;
  }
  ensureSystemPackages([...TEST_DESKTOP_PACKAGES, ...LAB_PACKAGES]);
  // Resolved here, since the lab has no network to download from.
  const { isTestRuntime, executablePath } = await resolveRuntime();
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

  const given = process.argv.slice(2);
  const chosen = RELEASES.filter((release) => given.includes(`--${release}`));
  const testArguments = given.filter((one) => !RELEASES.some((release) => one === `--${release}`));
  const lab = [...NAMESPACES, 'bash', fromRoot('scripts/test-systems/eduroam/lab.sh')];
  const failed = (chosen.length > 0 ? chosen : RELEASES).filter((release) => {
    const results = fromRoot('test-results/eduroam', release);
    mkdirSync(results, { recursive: true });
    const own = {
      RESULTS: results,
      DEBIAN_RELEASE: release,
      TESTING_ROOT: release === 'testing' ? unpackTestingNetworkManager() : undefined,
    };
    const options = { env: { ...env, ...own }, stdio: 'inherit' } as const;
    return spawnSync('unshare', [...lab, ...testArguments], options).status !== 0;
  });
  if (failed.length > 0) {
    throw new CommandError(`The eduroam tests failed on Debian ${failed.join(' and ')}.`);
  }
});
