import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommandError } from '../src/cli/command-error';
import { resolveRuntime } from '../src/cli/launch/runtime';
import { ensureTestRuntime } from '../src/cli/launch/test-runtime';
import { ELECTRON_33, UNPACKING_PACKAGES } from '../src/cli/launch/test-runtime/electron-33';
import { runScript, runTool, sayNotRun } from './run';
import { ensureSystemPackages } from './system-packages';
import { asOrdinaryUser, TEST_DESKTOP_PACKAGES } from './test-systems/desktop';

/** What a suite needs on top of the test desktop. Orca and sway both refuse to run as root. */
const OTHER_SYSTEMS: Partial<Record<string, string[]>> = {
  orca: ['at-spi2-core', 'orca', 'speech-dispatcher', 'speech-dispatcher-espeak-ng'],
  wayland: ['sway', 'wl-clipboard', 'wtype'],
};

const SUITES = [
  'setup',
  'unit',
  'smoke',
  'e2e',
  'packaged',
  'fallback',
  ...Object.keys(OTHER_SYSTEMS),
];

async function runOnTestDesktop(project: string, options: string[]): Promise<void> {
  if (process.platform !== 'linux') {
    sayNotRun(project, 'they drive a Linux desktop');
    return;
  }
  const packages = OTHER_SYSTEMS[project];
  ensureSystemPackages([...TEST_DESKTOP_PACKAGES, ...(packages ?? [])]);
  // Settled once, so that no test has to try a download.
  if ((await resolveRuntime()).isTestRuntime) process.env.JU_PASSWORD_RUNTIME = 'test';
  if (project === 'fallback') {
    ensureSystemPackages(UNPACKING_PACKAGES);
    await ensureTestRuntime(ELECTRON_33);
  }
  const wrapper = ['smoke', 'e2e', 'fallback'].includes(project)
    ? []
    : asOrdinaryUser({ writesCheckout: !packages });
  if (packages && wrapper.length === 0 && process.getuid?.() === 0) {
    sayNotRun(project, 'they need an ordinary user, and root can make no user namespace here');
    return;
  }
  const output = packages ? [`--output=${join(tmpdir(), `ju-${project}-results`)}`] : [];
  const args = ['test', `--project=${project}`, ...output, ...options];
  runTool('@playwright/test', 'playwright', args, wrapper);
}

/** Windows and macOS have no test desktop, so the smoke test uses their real one. */
async function runSmokeTest(options: string[]): Promise<void> {
  if (process.platform === 'linux') return runOnTestDesktop('smoke', options);
  // Downloads Electron now, so that the test's time limit does not cover that.
  await resolveRuntime();
  runTool('@playwright/test', 'playwright', ['test', '--project=smoke', ...options]);
}

await runScript(async () => {
  // Suites come first. What follows them is for Playwright, such as the name of one file.
  const words = process.argv.slice(2);
  const suites = words.filter((word) => SUITES.includes(word));
  if (suites.length === 0) throw new CommandError(`Name a suite: ${SUITES.join(', ')}.`);
  const options = words.filter((word) => !SUITES.includes(word));
  for (const suite of suites) {
    if (suite === 'unit') runTool('vitest', 'vitest', ['run']);
    else if (suite === 'setup') ensureSystemPackages(TEST_DESKTOP_PACKAGES);
    else if (suite === 'smoke') await runSmokeTest(options);
    else await runOnTestDesktop(suite, options);
  }
});
