// Runs the tests on Windows' Node under Wine. Give test files to run only those, `--english` to swap
// the two languages, and `--keep DIR` to set Wine up once for several runs.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { hasMicromamba } from '../../src/cli/launch/test-runtime/micromamba';
import { runScript, sayNotRun } from '../run';
import { ensureSystemPackages } from '../system-packages';
import { copyCheckout } from './wine/checkout';
import { WINE_PACKAGES, WineMachine } from './wine/machine';
import { packageForWindows } from './wine/package';

const BUILD = ['node_modules/tsx/dist/cli.mjs', 'scripts/build/index.ts', '--app', '--cli'];
const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/wine/vitest.config.ts'];

const PACKAGE_TEST = 'test/wine/package.test.ts';
/** These depend on Windows' language, so they run in both. To save time, the rest run in one. */
const LOCALE_TESTS = ['test/wine/command-line', 'test/unit/cli/check', 'test/unit/cli/generate'];

async function testOn(windows: WineMachine, files: string[], english: boolean): Promise<void> {
  const [first, second] = english
    ? (['English', 'Swedish'] as const)
    : (['Swedish', 'English'] as const);
  const checkout = join(windows.home, 'JU Password Helper');
  console.log('Setting up Wine...');
  windows.install();
  copyCheckout(checkout);

  console.log('Building on Windows...');
  windows.runNode(BUILD, checkout, first);
  if (files.length === 0 || files.some((file) => PACKAGE_TEST.includes(file))) {
    await packageForWindows(checkout, windows.systemFolder);
  }
  console.log(`Testing on ${first} Windows. The results come at the end...`);
  windows.runNode([...VITEST, ...files], checkout, first);
  if (files.length > 0) return;
  console.log(`Testing on ${second} Windows...`);
  windows.runNode([...VITEST, ...LOCALE_TESTS], checkout, second);
}

function obstacle(): string | null {
  if (process.platform !== 'linux' || process.arch !== 'x64') return 'they need Linux on x64';
  return hasMicromamba() ? null : "they need micromamba on the PATH, to fetch Windows' Node";
}

await runScript(async () => {
  const reason = obstacle();
  if (reason !== null) {
    sayNotRun('Wine', reason);
    return;
  }
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: { keep: { type: 'string' }, english: { type: 'boolean', default: false } },
  });
  ensureSystemPackages(WINE_PACKAGES);

  const folder = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), 'ju-wine-'));
  mkdirSync(folder, { recursive: true });
  const windows = new WineMachine(folder);
  try {
    await testOn(windows, files, values.english);
  } finally {
    windows.shutDown();
    if (!values.keep) rmSync(folder, { recursive: true });
  }
});
