// Checks the GitHub Actions workflow with actionlint, and its shell steps with ShellCheck.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { CommandError } from '../../src/cli/command-error';
import { hasMicromamba } from '../../src/cli/launch/test-runtime/micromamba';
import { fromRoot } from '../paths';
import { runScript } from '../run';

const PACKAGES = ['actionlint=1.7', 'shellcheck'];

await runScript(() => {
  if (!hasMicromamba()) throw new CommandError('micromamba is needed, to fetch actionlint.');
  const scratch = mkdtempSync(join(tmpdir(), 'ju-actionlint-'));
  const prefix = join(scratch, 'prefix');
  const env = {
    ...process.env,
    PATH: [join(prefix, 'bin'), process.env.PATH].join(delimiter),
  };
  const run = (command: string, args: string[]): void => {
    const { status } = spawnSync(command, args, { env, cwd: fromRoot(), stdio: 'inherit' });
    if (status !== 0) throw new CommandError(`${command} failed.`);
  };
  try {
    const source = ['--override-channels', '--channel', 'conda-forge'];
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, ...source, ...PACKAGES]);
    const folder = '.github/workflows';
    run(
      'actionlint',
      readdirSync(fromRoot(folder)).map((name) => join(folder, name)),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
