import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scripts } from '../../../package.json';
import { fromRoot } from '../../../scripts/paths';

function run(body: string, env: NodeJS.ProcessEnv = {}) {
  const script = `
    import { runScript, sayNotRun } from './scripts/run.ts';
    import { CommandError } from './src/cli/command-error.ts';
    ${body}`;
  const args = ['--import=tsx', '--input-type=module', '--eval', script];
  return spawnSync(process.execPath, args, {
    cwd: fromRoot(),
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

it('fails a failed script, though a library ends the process with 0, as the packager does', () => {
  const result = run(`
    process.on('beforeExit', () => process.exit(0));
    await runScript(() => Promise.reject(new CommandError('The tests failed.')));`);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('The tests failed.') });
});

it.each([
  ['', 0],
  ['true', 1],
])(
  'a suite that cannot run says so, and with suites required %j exits with %d',
  (required, status) => {
    const result = run("await runScript(() => sayNotRun('Orca', 'they need Linux'));", {
      JU_PASSWORD_REQUIRE_SUITES: required,
    });
    expect(result).toMatchObject({
      status,
      stderr: expect.stringContaining('The Orca tests were NOT run: they need Linux.'),
    });
  },
);

it('.ci/run requires every suite, and runs each of them', () => {
  const lines = readFileSync(fromRoot('.ci/run'), 'utf8').split('\n');
  const partsOfNpmTest = ['test:setup', 'test:unit', 'test:e2e', 'test:smoke'];
  const commands = Object.keys(scripts)
    .filter((name) => /^(test|lint):/.test(name) && !partsOfNpmTest.includes(name))
    .map((name) => `npm run ${name}`);
  expect(lines).toEqual(
    expect.arrayContaining(['export JU_PASSWORD_REQUIRE_SUITES=true', 'npm test', ...commands]),
  );
});
