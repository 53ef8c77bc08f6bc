import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A temporary folder that lasts as long as the test file. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'ju-test-'));
  // Windows holds on to the files of a process that is ending.
  afterAll(() => rm(path, { recursive: true, force: true, maxRetries: 10 }));
  let files = 0;
  return {
    path,
    write(content: string | Uint8Array, name = `file-${++files}`): string {
      writeFileSync(join(path, name), content);
      return join(path, name);
    },
  };
}
