import {
  decodeUtf8OrWindows1252,
  detectEncoding,
  ENCODING_PROBE_BYTES,
  withoutUtf8Mark,
} from '../../shared/text-encoding';
import { CommandError } from '../command-error';

export const MAX_LINE_BYTES = 64 * 1024;
const MAX_BATCH_LINES = 512;

export interface Line {
  /** From 1. */
  number: number;
  /** Null for a line over `MAX_LINE_BYTES`, which is never held in memory. */
  text: string | null;
}

/**
 * Yields lines in small batches, as soon as they have arrived. Empty lines at the very end are an
 * editor's doing and are dropped. A line of spaces can be a password, and is kept by default.
 */
export async function* readLines(
  input: AsyncIterable<Uint8Array>,
  { skipSpaces = false } = {},
): AsyncGenerator<Line[]> {
  let number = 0;
  let emptyLinesHeld = 0;
  for await (const texts of splitLines(asSingleBytes(input))) {
    let batch: Line[] = [];
    for (const text of texts) {
      if (text === '') {
        emptyLinesHeld++;
        continue;
      }
      if (skipSpaces && text?.trim() === '') {
        number++;
        continue;
      }
      for (let before = emptyLinesHeld; before >= 0; before--) {
        batch.push({ number: ++number, text: before === 0 ? text : '' });
        if (batch.length < MAX_BATCH_LINES) continue;
        yield batch;
        batch = [];
      }
      emptyLinesHeld = 0;
    }
    if (batch.length > 0) yield batch;
  }
}

/** Splits before decoding (Latin-1 keeps one byte a character), as a chunk can end mid-letter. */
async function* splitLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Line['text'][]> {
  let unfinished = '';
  let endedInReturn = false;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    const bytes = Buffer.from(chunk).toString('latin1');
    const fresh = endedInReturn ? bytes.replace(/^\n/, '') : bytes;
    endedInReturn = bytes.endsWith('\r');
    const lines = (unfinished + fresh).split(/\r\n?|\n/);
    // One byte over the limit is enough to remember that the line was too long.
    unfinished = (lines.pop() ?? '').slice(0, MAX_LINE_BYTES + 1);
    yield lines.map(decodeLine);
  }
  yield [decodeLine(unfinished)];
}

function decodeLine(bytes: string): Line['text'] {
  if (bytes.length > MAX_LINE_BYTES) return null;
  return /[\x80-\xff]/.test(bytes) ? decodeUtf8OrWindows1252(Buffer.from(bytes, 'latin1')) : bytes;
}

/** Drops the byte-order mark and turns UTF-16 into UTF-8, so that a line end is a single byte. */
async function* asSingleBytes(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let decoder: TextDecoder | undefined;
  let isFirst = true;
  for await (let chunk of withLongEnoughStart(input)) {
    if (isFirst) {
      const encoding = detectEncoding(chunk);
      if (encoding === 'utf-32') {
        throw new CommandError('The input is UTF-32 or not text. Save it as UTF-8.');
      }
      if (encoding === 'utf-8') chunk = withoutUtf8Mark(chunk);
      else decoder = new TextDecoder(encoding);
      isFirst = false;
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  if (decoder) yield Buffer.from(decoder.decode());
}

/** A pipe can deliver the byte-order mark in pieces. */
async function* withLongEnoughStart(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of input) {
    if (start === undefined) {
      yield chunk;
      continue;
    }
    start = Buffer.concat([start, chunk]);
    if (start.length < ENCODING_PROBE_BYTES) continue;
    yield start;
    start = undefined;
  }
  if (start) yield start;
}
