import { constants, lstatSync, realpathSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { win32 } from 'node:path';
import { logError } from '../shared/log';
import { PolicyRefusal } from './refusal';

const SIZE_LIMIT_BYTES = 1_000_000;

/** Where IT puts its policy file: a place that only an administrator can write to. */
export function systemPolicyPath(): string {
  switch (process.platform) {
    case 'win32':
      // Any user can create a folder in ProgramData, and an upgrade empties the app's own folder.
      return `${windowsDrive()}Program Files\\JU Password Helper Policy\\policy.json`;
    case 'darwin':
      return '/Library/Application Support/JU Password Helper/policy.json';
    default:
      return '/etc/ju-password-helper/policy.json';
  }
}

/** Asks the kernel, because a user can set %SystemDrive% and %ProgramFiles% to anything. */
function windowsDrive(): string {
  try {
    return win32.parse(realpathSync.native('\\\\?\\GLOBALROOT\\SystemRoot')).root;
  } catch (error) {
    logError('policy.windows-drive-unknown', error);
    return 'C:\\';
  }
}

/** Gives undefined if there is no file. @throws PolicyRefusal if there is one that cannot be read. */
export async function readPolicyFile(path: string): Promise<Uint8Array | undefined> {
  let file: FileHandle | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer for ever.
    file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = await file.stat();
    if (!stats.isFile()) {
      const kind = stats.isDirectory() ? 'a folder' : 'a pipe or a device';
      throw new PolicyRefusal('unreadable', `This is ${kind}, not an ordinary file.`);
    }
    if (stats.size >= SIZE_LIMIT_BYTES) {
      const message = `The file is too large: it has ${stats.size} bytes and must be under 1 MB.`;
      throw new PolicyRefusal('too-large', message);
    }
    return await file.readFile();
  } catch (error) {
    if (error instanceof PolicyRefusal) throw error;
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' && lstatSync(path, { throwIfNoEntry: false })) {
      throw new PolicyRefusal('unreadable', 'This is a link to a file that is not there.');
    }
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    logError('policy.read-failed', error);
    const cause = code === 'EACCES' || code === 'EPERM' ? 'this user may not read it' : code;
    throw new PolicyRefusal('unreadable', `The file cannot be read: ${cause}.`);
  } finally {
    await file?.close();
  }
}
