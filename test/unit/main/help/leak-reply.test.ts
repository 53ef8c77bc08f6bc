import { expect, it } from 'vitest';
import { readRangeReply } from '../../../../src/main/help/leak-reply';

/** The SHA-1 of "password", after its first five digits. */
const SUFFIX = '1E4C9B93F3F0682250B6CF8331B7EE68FD8';
const OTHER = `${'A'.repeat(35)}:3`;
const BAD_REPLY = { result: 'failed', reason: 'bad-reply' };

const read = (body: BodyInit | null, status = 200, signal = new AbortController().signal) =>
  readRangeReply(new Response(body, { status }), SUFFIX, signal);

it.each([
  ['first', `${SUFFIX}:42\r\n${OTHER}`],
  ['last, with no line end', `${OTHER}\r\n${SUFFIX}:42`],
  ['beside its own padding', `${SUFFIX}:42\r\n${SUFFIX}:0`],
  ["in a mirror's small letters and LF", `${OTHER}\n${SUFFIX.toLowerCase()}:42\n`],
])('finds the row %s', async (_where, body) => {
  expect(await read(body)).toEqual({ result: 'found', count: 42 });
});

it('finds a row that is split between chunks', async () => {
  const bytes = Buffer.from(`${OTHER}\r\n${SUFFIX}:42`);
  const body = new ReadableStream({
    start(stream) {
      for (const byte of bytes) stream.enqueue(Uint8Array.of(byte));
      stream.close();
    },
  });
  expect(await read(body)).toEqual({ result: 'found', count: 42 });
});

it.each([OTHER, `${OTHER}\r\n${SUFFIX}:0`])('does not find it in %j', async (body) => {
  expect(await read(body)).toEqual({ result: 'not-found' });
});

it.each([
  ['no body', null],
  ['an empty body', ''],
  ['blank lines', '\r\n\r\n'],
  ["a captive portal's page", '<!doctype html><title>Sign in to Wi-Fi</title>'],
  ['a list that is cut short', `${OTHER}\r\n1E4C9B93F3`],
  ['a row with no count', `${SUFFIX}:`],
  ['whole hashes', `5BAA6${SUFFIX}:42`],
  ['over 1 MB of good rows', `${OTHER}\r\n`.repeat(30_000)],
])('could not check, given %s', async (_what, body) => {
  expect(await read(body)).toEqual(BAD_REPLY);
});

it.each([206, 302, 400, 429, 503])('could not check, given status %i', async (status) => {
  expect(await read(OTHER, status)).toEqual(BAD_REPLY);
});

it('stops reading a reply that never ends', async () => {
  const rows = Buffer.from(`${OTHER}\r\n`.repeat(1000));
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(rows) });
  expect(await read(body)).toEqual(BAD_REPLY);
});

it('does not take the rows before a time-out for the whole list', async () => {
  const timeout = new AbortController();
  const body = new ReadableStream({
    start: (stream) => stream.enqueue(Buffer.from(OTHER)),
    pull: () => void setImmediate(() => timeout.abort(new Error('timed out'))),
  });
  await expect(read(body, 200, timeout.signal)).rejects.toThrow('timed out');
});
