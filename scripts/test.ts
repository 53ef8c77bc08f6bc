import { parseArgs } from 'node:util';
import { resolveRuntime } from '../src/cli/launch/runtime';
import { ensureSystemPackages } from '../src/cli/launch/system-packages';
import { runScript, runTool } from './run';
import { asOrdinaryUser, TEST_DESKTOP_PACKAGES } from './test-systems/desktop';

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
