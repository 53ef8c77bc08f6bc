import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CommandError } from '../../command-error';

/** One exact version of an npm package that is downloaded when needed, and is not a dependency. */
export interface NpmPackage {
  spec: string;
  integrity: string;
}

/** Returns the path of the package's archive, which it puts in the folder. */
export async function fetchNpmPackage(pinned: NpmPackage, folder: string): Promise<string> {
  const archive = download(pinned.spec, folder);
  await verifyIntegrity(archive, pinned);
  return archive;
}

function download(spec: string, folder: string): string {
  try {
    const args = ['pack', spec, '--loglevel=error', '--prefer-offline'];
    return join(folder, execFileSync('npm', args, { cwd: folder, encoding: 'utf8' }).trim());
  } catch (cause) {
    throw new CommandError(`npm could not fetch ${spec}.`, { cause });
  }
}

export async function verifyIntegrity(file: string, pinned: NpmPackage): Promise<void> {
  const hash = createHash('sha512');
  await pipeline(createReadStream(file), hash);
  if (`sha512-${hash.digest('base64')}` !== pinned.integrity) {
    throw new CommandError(`${pinned.spec} does not match its pinned checksum and was not used.`);
  }
}
