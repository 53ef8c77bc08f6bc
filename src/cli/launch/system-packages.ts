import { spawnSync } from 'node:child_process';
import { CommandError } from '../command-error';

/** What Electron and keytar need on Debian and its relatives. */
export const APP_PACKAGES = [
  'libasound2',
  'libgbm1',
  'libgtk-3-0',
  'libnotify4',
  'libnss3',
  'libsecret-1-0',
  'libx11-xcb1',
  'xdg-utils',
];

/** Installs what is missing when run as root, and otherwise names the one line to run. */
export function ensureSystemPackages(wanted: string[]): void {
  const installed = installedPackages();
  // Not a Debian system: the package names would mean nothing here.
  if (installed === undefined) return;

  // Debian 13 and Ubuntu 24.04 renamed several libraries for their move to 64-bit time.
  const missing = wanted.filter((name) => !installed.has(name) && !installed.has(`${name}t64`));
  if (missing.length === 0) return;

  const install = (): string[] => [
    'install',
    '-y',
    '--no-install-recommends',
    ...missing.map(currentName),
  ];
  if (process.getuid?.() !== 0) {
    throw new CommandError(
      `Some system packages are missing. Install them with:\n\n  sudo apt-get ${install().join(' ')}\n`,
    );
  }
  console.error(`Installing system packages: ${missing.join(' ')}`);
  // One unreachable source fails the update, though the others may hold all that is needed.
  aptGet(['update']);
  if (!aptGet(install())) throw new CommandError(`apt-get could not install ${missing.join(' ')}.`);
}

function installedPackages(): Set<string> | undefined {
  if (process.platform !== 'linux') return undefined;
  const format = '--showformat=${db:Status-Status} ${Package}\n';
  const { status, stdout } = spawnSync('dpkg-query', ['--show', format], { encoding: 'utf8' });
  if (status !== 0 || stdout === '') return undefined;
  return new Set(stdout.match(/(?<=^installed ).+/gm));
}

function currentName(name: string): string {
  const renamed = `${name}t64`;
  return name.startsWith('lib') && spawnSync('apt-cache', ['show', renamed]).status === 0
    ? renamed
    : name;
}

function aptGet(args: string[]): boolean {
  const { status } = spawnSync('apt-get', ['-qq', ...args], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return status === 0;
}
