import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CommandError } from '../command-error';

/** An npm package that holds a program to test with, and is no dependency. */
export interface PinnedPackage {
  npmPackage: string;
  integrity: string;
}

/** Returns the path of the package's archive, which it puts in the folder. */
export async function fetchPinned(pinned: PinnedPackage, folder: string): Promise<string> {
  const archive = download(pinned.npmPackage, folder);
  await verifyIntegrity(archive, pinned);
  return archive;
}

function download(npmPackage: string, folder: string): string {
  try {
    const args = ['pack', npmPackage, '--loglevel=error', '--prefer-offline'];
    return join(folder, execFileSync('npm', args, { cwd: folder, encoding: 'utf8' }).trim());
  } catch (cause) {
    throw new CommandError(`npm could not fetch ${npmPackage}.`, { cause });
  }
}

export async function verifyIntegrity(file: string, pinned: PinnedPackage): Promise<void> {
  const hash = createHash('sha512');
  await pipeline(createReadStream(file), hash);
  if (`sha512-${hash.digest('base64')}` !== pinned.integrity) {
    throw new CommandError(
      `${pinned.npmPackage} does not match its pinned checksum and was not used.`,
    );
  }
}
