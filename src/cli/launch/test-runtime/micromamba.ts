import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../../command-error';

/** One exact build of a conda-forge package. */
export interface CondaPackage {
  spec: string;
  sha256: string;
}

interface SearchReply {
  result?: { pkgs?: { url: string; sha256: string }[] };
}

const CONDA_FORGE = ['--override-channels', '--channel', 'conda-forge'];

export function hasMicromamba(): boolean {
  return spawnSync('micromamba', ['--version']).status === 0;
}

/** Unpacks the package, without its dependencies, in the scratch folder. Returns its prefix. */
export function unpackCondaPackage({ spec, sha256 }: CondaPackage, scratch: string): string {
  const micromamba = (...args: string[]): string => {
    // With a root of its own, micromamba leaves no copy of the package in the user's cache.
    const env = { ...process.env, MAMBA_ROOT_PREFIX: scratch };
    const { status, stdout, stderr, error } = spawnSync('micromamba', args, {
      env,
      encoding: 'utf8',
    });
    if (status === 0) return stdout;
    const reason = error?.message ?? (stderr.trim() || stdout.trim());
    throw new CommandError(`micromamba could not fetch ${spec}:\n${reason}`);
  };

  const { result } = JSON.parse(
    micromamba('search', ...CONDA_FORGE, '--json', spec),
  ) as SearchReply;
  const found = result?.pkgs?.find((candidate) => candidate.sha256 === sha256);
  if (!found) throw new CommandError(`conda-forge has no ${spec} with the pinned checksum.`);

  // An explicit list skips the solver, and micromamba checks the file against the hash after "#".
  const list = join(scratch, 'packages.txt');
  writeFileSync(list, `@EXPLICIT\n${found.url}#${sha256}\n`);
  const prefix = join(scratch, 'prefix');
  micromamba('create', '--yes', '--prefix', prefix, '--file', list);
  return prefix;
}
