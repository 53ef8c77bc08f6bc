import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Engine } from '../../src/engine';
import { bundle } from './load/bundle';
import type * as Ours from './load/ours';

/**
 * The engine bundled as the app ships it. Run from source, tsx's module wrappers would be timed
 * too.
 */
export async function loadBundledEngine(dataDirectory: string): Promise<Engine> {
  const folder = mkdtempSync(join(tmpdir(), 'ju-password-bench-'));
  try {
    const ours = createRequire(import.meta.url)(await bundle('ours', folder)) as typeof Ours;
    return ours.engineFrom(dataDirectory);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
