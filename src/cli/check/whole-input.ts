import { isUtf8 } from 'node:buffer';
import { CommandError } from '../command-error';
import { MAX_LINE_BYTES } from './lines';

/**
 * All of the input as one password. Nothing is trimmed and no encoding is guessed, so that the
 * password judged is exactly the one that the calling system will set.
 */
export async function readWholeInput(input: AsyncIterable<Uint8Array>): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of input) {
    bytes = Buffer.concat([bytes, chunk]);
    // Far over any policy's maximum, so the rest cannot change the verdict.
    if (bytes.length > MAX_LINE_BYTES) return bytes.toString();
  }
  if (!isUtf8(bytes)) throw new CommandError('The password on standard input is not UTF-8.');
  return bytes.toString();
}
