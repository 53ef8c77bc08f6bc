import { constants } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { logError } from '../../shared/log';
import { errorCode } from '../../shared/node/atomic-write';
import { fail, succeed } from '../../shared/result';
import { FILE_LIMITS } from '../../shared/wifi';
import type { FileResult } from './xml';

export const isTooLarge = (bytes: Buffer): boolean => bytes.length > FILE_LIMITS.bytes;

/** Stops one byte past the limit, so that the kind of a larger file can still be told. */
export async function readUpToLimit(path: string): Promise<FileResult<Buffer>> {
  let file: FileHandle | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer for ever.
    file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    if (!(await file.stat()).isFile()) return fail('not-a-file');
    const chunks = file.createReadStream({ end: FILE_LIMITS.bytes, autoClose: false });
    return succeed(Buffer.concat((await chunks.toArray()) as Buffer[]));
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EISDIR') return fail('not-a-file');
    if (code === 'ENOENT' || code === 'ENOTDIR') return fail('missing');
    logError('wifi.file-unreadable', error);
    return fail('unreadable');
  } finally {
    await file?.close();
  }
}
