// Runs test suites by name. The other arguments are for Playwright, such as the name of one file.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommandError } from '../src/cli/command-error';
import { resolveRuntime } from '../src/cli/launch/runtime';
import { ensureTestRuntime } from '../src/cli/launch/test-runtime';
import { ELECTRON_33, UNPACKING_PACKAGES } from '../src/cli/launch/test-runtime/electron-33';
import { runScript, runTool, sayNotRun } from './run';
import { ensureSystemPackages } from './system-packages';
import { ordinaryUserWrapper, TEST_DESKTOP_PACKAGES } from './test-systems/desktop';

/** A Playwright project that runs the app on the Linux test desktop. */
interface DesktopSuite {
  /** Debian packages that it needs besides the test desktop's. */
  packages?: string[];
  /** Whether root runs it as an ordinary user: where that is possible, or else not at all. */
  ordinaryUser?: 'preferred' | 'required';
  prepare?: () => Promise<unknown>;
}

const DESKTOP_SUITES: Record<string, DesktopSuite> = {
  smoke: {},
  e2e: {},
  // Only an ordinary user gets Chromium's sandbox.
  packaged: { ordinaryUser: 'preferred' },
  fallback: { packages: UNPACKING_PACKAGES, prepare: () => ensureTestRuntime(ELECTRON_33) },
  // Orca and sway refuse to run as root.
  orca: {
    packages: ['at-spi2-core', 'orca', 'speech-dispatcher', 'speech-dispatcher-espeak-ng'],
    ordinaryUser: 'required',
  },
  wayland: { packages: ['sway', 'wl-clipboard', 'wtype'], ordinaryUser: 'required' },
};

const SUITES = ['setup', 'unit', ...Object.keys(DESKTOP_SUITES)];

function runPlaywright(project: string, options: string[], wrapper: string[] = []): void {
  runTool('@playwright/test', 'playwright', ['test', `--project=${project}`, ...options], wrapper);
}

/** Downloads Electron now, so that no test has to. */
async function fetchRuntime(): Promise<void> {
  if ((await resolveRuntime()).isTestRuntime) process.env.JU_PASSWORD_RUNTIME = 'test';
}

async function runOnTestDesktop(project: string, options: string[]): Promise<void> {
  const { packages = [], ordinaryUser, prepare } = DESKTOP_SUITES[project] ?? {};
  ensureSystemPackages([...TEST_DESKTOP_PACKAGES, ...packages]);
  await fetchRuntime();
  await prepare?.();
  if (ordinaryUser !== 'required') {
    const wrapper = ordinaryUser && ordinaryUserWrapper({ writesCheckout: true });
    runPlaywright(project, options, wrapper ?? []);
    return;
  }
  // The results go elsewhere, so that these also run in a checkout that belongs to another user.
  const output = `--output=${join(tmpdir(), `ju-${project}-results`)}`;
  const wrapper = ordinaryUserWrapper({ writesCheckout: false });
  if (wrapper) runPlaywright(project, [output, ...options], wrapper);
  else sayNotRun(project, 'they need an ordinary user, and root can make no user namespace here');
}

async function runSuite(suite: string, options: string[]): Promise<void> {
  if (suite === 'unit') {
    runTool('vitest', 'vitest', ['run']);
  } else if (suite === 'setup') {
    ensureSystemPackages(TEST_DESKTOP_PACKAGES);
  } else if (process.platform === 'linux') {
    await runOnTestDesktop(suite, options);
  } else if (suite === 'smoke') {
    // Windows and macOS have no test desktop, so the smoke test uses their real one.
    await fetchRuntime();
    runPlaywright(suite, options);
  } else {
    sayNotRun(suite, 'they drive a Linux desktop');
  }
}

await runScript(async () => {
  const words = process.argv.slice(2);
  const suites = words.filter((word) => SUITES.includes(word));
  if (suites.length === 0) throw new CommandError(`Name a suite: ${SUITES.join(', ')}.`);
  const options = words.filter((word) => !SUITES.includes(word));
  for (const suite of suites) await runSuite(suite, options);
});
