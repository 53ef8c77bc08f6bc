import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';

/** Unpacks the archive that `npm pack` makes into `folder`, with none of its dependencies. */
export function installPacked(folder: string): void {
  mkdirSync(folder, { recursive: true });
  const pack = ['pack', '--json', '--ignore-scripts', '--pack-destination', folder];
  const [{ filename }] = JSON.parse(
    execFileSync('npm', pack, { cwd: fromRoot(), encoding: 'utf8' }),
  );
  execFileSync('tar', ['-xzf', join(folder, filename), '--strip-components=1'], { cwd: folder });
}
