import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { resolveRuntime } from '../src/cli/launch/runtime';
import { APP_PACKAGES, ensureSystemPackages } from '../src/cli/launch/system-packages';
import { fromRoot } from './paths';
import { runScript, runTool } from './run';

const TEST_DESKTOP_PACKAGES = [
  ...APP_PACKAGES,
  'dbus-x11',
  'dunst',
  'fonts-dejavu-core',
  'gnome-keyring',
  'libsecret-tools',
  'openbox',
  'openssl',
  'trayer',
  'x11-utils',
  'x11-xkb-utils',
  'xclip',
  'xdotool',
  'xvfb',
];

/** Chromium has no sandbox for root, but in a user namespace root can be an ordinary user. */
function asOrdinaryUser(): string[] {
  if (process.getuid?.() !== 0) return [];
  // D-Bus wants a user that exists, and `nobody` always does.
  const mapping = ['--map-user=nobody', '--map-group=65534'];
  // The sandbox needs a namespace inside that one, and root's power over others' files is gone.
  const trial = ['unshare', '--user', 'test', '-w', fromRoot()];
  return spawnSync('unshare', [...mapping, ...trial]).status === 0 ? ['unshare', ...mapping] : [];
}

async function runOnTestDesktop(project: string): Promise<void> {
  if (process.platform !== 'linux') {
    console.log(`The ${project} tests were NOT run: they drive an X11 desktop, which needs Linux.`);
    return;
  }
  ensureSystemPackages(TEST_DESKTOP_PACKAGES);
  // Settled once, so that no test has to try a download.
  if ((await resolveRuntime()).isTestRuntime) process.env.JU_PASSWORD_RUNTIME = 'test';
  const wrapper = project === 'packaged' ? asOrdinaryUser() : [];
  runTool('@playwright/test', 'playwright', ['test', `--project=${project}`], wrapper);
}

await runScript(async () => {
  const { positionals: suites } = parseArgs({ allowPositionals: true });
  for (const suite of suites) {
    if (suite === 'unit') runTool('vitest', 'vitest', ['run']);
    else if (suite === 'setup') ensureSystemPackages(TEST_DESKTOP_PACKAGES);
    else await runOnTestDesktop(suite);
  }
});
