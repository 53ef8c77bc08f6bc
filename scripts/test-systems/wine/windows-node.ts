import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CommandError } from '../../../src/cli/command-error';

const PACKAGE = 'nodejs=22.22.2=h80d1838_0';
const EXECUTABLE_SHA256 = 'ae1a50511be58e987483fdbc12125407443926d2d394669ade2352776e920dd3';

/** Puts conda-forge's build of Node for Windows at the target, by way of the scratch folder. */
export function installWindowsNode(target: string, scratch: string): void {
  const prefix = join(scratch, 'windows-node');
  const source = ['--override-channels', '--channel', 'conda-forge', '--platform', 'win-64'];
  const args = ['create', '--yes', '--quiet', '--prefix', prefix, ...source, PACKAGE];
  const { status } = spawnSync('micromamba', args, { stdio: 'inherit' });
  if (status !== 0) throw new CommandError(`micromamba could not fetch ${PACKAGE} for Windows.`);

  const executable = readFileSync(join(prefix, 'node.exe'));
  if (createHash('sha256').update(executable).digest('hex') !== EXECUTABLE_SHA256) {
    throw new CommandError(`${PACKAGE} does not match its pinned checksum and was not used.`);
  }
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, executable, { mode: 0o755 });
}
