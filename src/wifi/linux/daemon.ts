// How the running NetworkManager treats a private profile: one that belongs to certain users.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { logError } from '../../shared/log';
import { errorCode } from '../../shared/node/atomic-write';
import { ROOT, type Bus } from './bus';

export interface PrivateProfileLimits {
  /** It opens the CA file with the user's rights, and only the first certificate counts. */
  readsFirstCaOnly: boolean;
  refusesCaPath: boolean;
  /** With iwd in place of wpa_supplicant, such a profile never connects. */
  usesIwd: boolean;
}

export const NO_LIMITS: PrivateProfileLimits = {
  readsFirstCaOnly: false,
  refusesCaPath: false,
  usesIwd: false,
};

export async function limitsOf(bus: Bus): Promise<PrivateProfileLimits> {
  return {
    ...limitsOfVersion(await bus.get<string>(ROOT, 'Version')),
    usesIwd: await usesIwd(bus),
  };
}

/** The first limit came in 1.52.2, 1.54.3 and 1.56, and the second in 1.58.1. */
export function limitsOfVersion(version: string): Omit<PrivateProfileLimits, 'usesIwd'> {
  const [major = 0, minor = 0, micro = 0] = version.split('.').map((part) => parseInt(part, 10));
  const isSince = (branch: number, fix: number): boolean => minor === branch && micro >= fix;
  return {
    readsFirstCaOnly: major > 1 || minor > 54 || isSince(54, 3) || isSince(52, 2),
    refusesCaPath: major > 1 || minor > 58 || isSince(58, 1),
  };
}

/** NetworkManager does not tell its backend. Where both services run, its configuration does. */
async function usesIwd(bus: Bus): Promise<boolean> {
  if (!(await bus.isRunning('net.connman.iwd'))) return false;
  if (!(await bus.isRunning('fi.w1.wpa_supplicant1'))) return true;
  const texts = await Promise.all((await configFiles()).map(readConfig));
  const backends = Array.from(texts.join('\n').matchAll(/^\s*wifi\.backend\s*=\s*(\w+)/gm));
  return backends.at(-1)?.[1] === 'iwd';
}

/** In the order that they are read, so that a later one wins. */
async function configFiles(): Promise<string[]> {
  const filesIn = async (top: string): Promise<string[]> => {
    const folder = join(top, 'NetworkManager/conf.d');
    const names = await readdir(folder).catch(emptyIfUnreadable([]));
    return names
      .filter((name) => name.endsWith('.conf'))
      .sort()
      .map((name) => join(folder, name));
  };
  const main = '/etc/NetworkManager/NetworkManager.conf';
  return [
    ...(await filesIn('/usr/lib')),
    ...(await filesIn('/run')),
    main,
    ...(await filesIn('/etc')),
  ];
}

const readConfig = (path: string): Promise<string> =>
  readFile(path, 'utf8').catch(emptyIfUnreadable(''));

function emptyIfUnreadable<Value>(empty: Value): (error: unknown) => Value {
  return (error) => {
    if (errorCode(error) !== 'ENOENT') logError('wifi.config-unreadable', error);
    return empty;
  };
}
