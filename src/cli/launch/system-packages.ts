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

/** Throws, naming the command that installs them, if any of these Debian packages is missing. */
export function requireSystemPackages(wanted: string[]): void {
  const missing = missingPackages(wanted);
  if (missing.length === 0) return;
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  const command = `${sudo}apt-get ${installArguments(missing).join(' ')}`;
  throw new CommandError(
    `Some system packages are missing. Install them with:\n\n  ${sudo}apt-get update && ${command}\n`,
  );
}

/** Empty on a system without dpkg, where Debian's package names mean nothing. */
export function missingPackages(wanted: string[]): string[] {
  const installed = installedPackages();
  if (installed === undefined) return [];
  return wanted.filter((name) => !installed.has(name) && !installed.has(`${name}t64`));
}

/** The arguments that make apt-get install these. */
export function installArguments(packages: string[]): string[] {
  return ['install', '-y', '--no-install-recommends', ...packages.map(currentName)];
}

function installedPackages(): Set<string> | undefined {
  if (process.platform !== 'linux') return undefined;
  const format = '--showformat=${db:Status-Status} ${Package}\n';
  const { status, stdout } = spawnSync('dpkg-query', ['--show', format], { encoding: 'utf8' });
  if (status !== 0 || stdout === '') return undefined;
  return new Set(stdout.match(/(?<=^installed ).+/gm));
}

/** Debian 13 and Ubuntu 24.04 added "t64" to the names of several libraries, for 64-bit time. */
function currentName(name: string): string {
  const renamed = `${name}t64`;
  return name.startsWith('lib') && spawnSync('apt-cache', ['show', renamed]).status === 0
    ? renamed
    : name;
}
