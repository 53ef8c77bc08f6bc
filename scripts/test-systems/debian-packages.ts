import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * Unpacks the programs and the libraries that they lack into the cache, and gives the folder.
 * A suite lays it over /usr in its own namespaces. Installed, a server such as NetworkManager or
 * Samba would start, and act on this machine's own network.
 */
export function unpackDebianPackages(name: string, programs: string[]): string {
  return cachedFolder(name, programs.join(', '), (scratch) => {
    const run = (command: string, ...args: string[]): string =>
      execFileSync(command, args, { cwd: scratch, encoding: 'utf8', stdio: 'pipe' });
    // One unreachable source fails the update, though the others may hold all that is needed.
    spawnSync('apt-get', ['-qq', 'update']);
    const plan = run('apt-get', '--simulate', '--no-install-recommends', 'install', ...programs);
    // An upgrade has its old version in brackets, and is left out.
    const missing = plan.match(/(?<=^Inst )(?:lib|python3-)\S+(?= \()/gm) ?? [];
    run('apt-get', 'download', ...new Set([...programs, ...missing]));
    for (const file of readdirSync(scratch)) run('dpkg', '--extract', file, 'root');
    // The machine's /lib and /sbin are links into /usr.
    for (const top of ['lib', 'sbin'].filter((one) => existsSync(join(scratch, 'root', one)))) {
      run('cp', '--archive', `root/${top}`, 'root/usr/');
    }
  });
}

/** Gives a folder in the cache. If it is missing, `unpack` makes it as `root` in a scratch folder. */
export function cachedFolder(
  name: string,
  what: string,
  unpack: (scratch: string) => void,
): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const folder = join(cache, 'ju-password-helper', name);
  if (existsSync(folder)) return folder;

  console.error(`Unpacking ${what} into ${folder}`);
  mkdirSync(dirname(folder), { recursive: true });
  const scratch = mkdtempSync(`${folder}-partial-`);
  try {
    unpack(scratch);
    renameSync(join(scratch, 'root'), folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return folder;
}
