import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { logAndReturn } from '../log';

const LOCKED_CODES: unknown[] = ['EPERM', 'EBUSY', 'EACCES'];
const PAUSES_MS = [20, 50, 100, 200, 400, 600];

/** On Windows, a virus scanner or an indexer holds a file for a moment after it has changed. */
export async function retryWhileLocked(change: () => Promise<void>): Promise<void> {
  for (const pause of PAUSES_MS) {
    try {
      await change();
      return;
    } catch (error) {
      if (!LOCKED_CODES.includes(errorCode(error))) throw error;
      await delay(pause);
    }
  }
  await change();
}

/** A crash or a full disk leaves the old file whole. */
export async function writeAtomically(path: string, content: string): Promise<void> {
  const draft = `${path}.tmp`;
  await mkdir(dirname(path), { recursive: true });
  try {
    const file = await open(draft, 'w', 0o600);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await retryWhileLocked(() => rename(draft, path));
  } catch (error) {
    await rm(draft, { force: true }).catch(logAndReturn('file.cleanup-failed', undefined));
    throw error;
  }
}

export function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}
