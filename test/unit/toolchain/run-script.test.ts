import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/paths';

it('fails a failed script, though a library ends the process with 0, as the packager does', () => {
  const script = `
    import { runScript } from './scripts/run.ts';
    import { CommandError } from './src/cli/command-error.ts';
    process.on('beforeExit', () => process.exit(0));
    await runScript(() => Promise.reject(new CommandError('The tests failed.')));`;
  const args = ['--import=tsx', '--input-type=module', '--eval', script];
  expect(spawnSync(process.execPath, args, { cwd: fromRoot(), encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The tests failed.'),
  });
});
