import { constants } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { errorCode } from '../../shared/node/atomic-write';
import { fail, succeed } from '../../shared/result';
import type { FileResult } from './xml';

const SIZE_LIMIT_BYTES = 1_000_000;

export async function readSmallFile(path: string): Promise<FileResult<Buffer>> {
  let file: FileHandle | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer for ever.
    file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = await file.stat();
    if (!stats.isFile()) return fail('not-a-file');
    return stats.size > SIZE_LIMIT_BYTES ? fail('too-large') : succeed(await file.readFile());
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EISDIR') return fail('not-a-file');
    return fail(code === 'ENOENT' || code === 'ENOTDIR' ? 'missing' : 'unreadable');
  } finally {
    await file?.close();
  }
}
