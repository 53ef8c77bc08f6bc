import { log, logAndReturn, numberedStatus } from '../../shared/log';
import type { LeakResult } from '../../shared/state';

export const PREFIX_LENGTH = 5;
const MAX_REPLY_BYTES = 1_000_000;
const ROW = /^([0-9A-F]{35}):(\d+)$/;
const BAD_REPLY: LeakResult = { result: 'failed', reason: 'bad-reply' };

/** "Not found" needs a whole, well-formed list: a captive portal's page holds no suffix either. */
export async function readRangeReply(
  reply: Response,
  suffix: string,
  signal: AbortSignal,
): Promise<LeakResult> {
  if (reply.status !== 200 || !reply.body) {
    log('leak-check.failed', numberedStatus('http', reply.status));
    return BAD_REPLY;
  }
  const text = await readAtMost(reply.body, signal);
  if (text === null) return BAD_REPLY;
  let count = 0;
  for (const line of text.trimEnd().toUpperCase().split(/\r?\n/)) {
    const row = ROW.exec(line);
    if (!row) return BAD_REPLY;
    if (row[1] === suffix) count += Number(row[2]);
  }
  // Rows with a count of 0 are padding.
  return count > 0 ? { result: 'found', count } : { result: 'not-found' };
}

async function readAtMost(
  body: ReadableStream<Uint8Array>,
  signal: AbortSignal,
): Promise<string | null> {
  const reader = body.getReader();
  signal.addEventListener(
    'abort',
    () => void reader.cancel().catch(logAndReturn('leak-check.failed', null)),
  );
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_REPLY_BYTES) return null;
    chunks.push(next.value);
  }
  signal.throwIfAborted();
  return Buffer.concat(chunks).toString('latin1');
}
