// The test runtime stands in for the official Electron where that cannot be downloaded. It is older
// and built by a third party, so it must never pass for a release.
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { CommandError } from '../../command-error';
import { ELECTRON_33 } from './electron-33';
import { ELECTRON_41 } from './electron-41';
import { hasMicromamba } from './micromamba';
import type { RuntimeSource } from './source';

export function testRuntimeRunsHere(): boolean {
  return process.platform === 'linux' && process.arch === 'x64';
}

/** Electron 41 if it is in the cache or micromamba can fetch it, and otherwise 33. */
export function pickTestRuntime(): RuntimeSource {
  return existsSync(cacheFolder(ELECTRON_41)) || hasMicromamba() ? ELECTRON_41 : ELECTRON_33;
}

/** Returns the executable, fetching it into the user's cache the first time. */
export async function ensureTestRuntime(source = pickTestRuntime()): Promise<string> {
  if (!testRuntimeRunsHere()) throw new CommandError('The test runtime is for Linux x64 only.');
  const folder = cacheFolder(source);
  if (!existsSync(folder)) await install(source, folder);
  return join(folder, 'electron');
}

function cacheFolder({ electronVersion }: RuntimeSource): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  return join(cache, 'ju-password-helper', `test-runtime-${electronVersion}`);
}

async function install(source: RuntimeSource, folder: string): Promise<void> {
  const { electronVersion, downloadMegabytes } = source;
  console.error(`Fetching Electron ${electronVersion} (${downloadMegabytes} MB) into ${folder}`);
  await mkdir(dirname(folder), { recursive: true });
  const scratch = await mkdtemp(`${folder}-partial-`);
  try {
    // The rename makes the folder appear complete. If another run got there first, its copy is used.
    await rename(await source.fetch(scratch), folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
