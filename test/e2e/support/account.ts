import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Desktop } from './desktop';

/** Made up for the tests. Unlike the generic `user`, this account shows on the screen. */
export const NAMED_ACCOUNT = { username: 'linasa', name: 'Åsa Lindqvist' };

/**
 * Stands in for the system's user directory, so that no test depends on who runs it. With
 * `heldUntil`, it answers only once that file exists.
 */
export async function signIn(
  { home, env }: Pick<Desktop, 'home' | 'env'>,
  { username = 'user', name = '', heldUntil = '/' } = {},
): Promise<void> {
  const folder = join(home, 'bin');
  await mkdir(folder, { recursive: true });
  const script = `#!/bin/sh
until [ -e '${heldUntil}' ]; do sleep 0.1; done
echo '${username}:x:1000:1000:${name},,,:${home}:/bin/sh'
`;
  await writeFile(join(folder, 'getent'), script, { mode: 0o755 });
  if (!env.PATH?.startsWith(folder)) env.PATH = `${folder}:${env.PATH}`;
}
