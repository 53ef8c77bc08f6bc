import { constants, lstatSync, realpathSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { win32 } from 'node:path';
import type { PolicyInForce } from '../shared/policy';
import type { EngineLoader } from './engine-loader';
import { BUILT_IN_POLICY, CAUTIOUS_POLICY } from './built-in';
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
  } catch {
    return 'C:\\';
  }
}

/** A file is applied whole or not at all: one fault puts the cautious policy in force. */
export async function loadPolicy(path: string, engineFor: EngineLoader): Promise<PolicyInForce> {
  try {
    const bytes = await readIfPresent(path);
    if (!bytes) return { origin: 'built-in', policy: BUILT_IN_POLICY };
    // Most computers have no file, and should not wait at start-up for the code that reads one.
    const { interpretPolicy } = await import('./interpreter');
    return { origin: 'file', policy: interpretPolicy(bytes, engineFor), path };
  } catch (error) {
    if (!(error instanceof PolicyRefusal)) throw error;
    return { origin: 'refused-file', policy: CAUTIOUS_POLICY, path, problem: error.problem };
  }
}

async function readIfPresent(path: string): Promise<Uint8Array | undefined> {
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
    const cause = code === 'EACCES' || code === 'EPERM' ? 'this user may not read it' : code;
    throw new PolicyRefusal('unreadable', `The file cannot be read: ${cause}.`);
  } finally {
    await file?.close();
  }
}
