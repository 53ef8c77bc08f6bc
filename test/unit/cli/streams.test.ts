import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { readLines } from '../../../src/cli/check/lines';
import { SAVED_FORMS } from '../toolchain/encodings';
import { GOOD, jsonLines, linesOf, start } from './bin';

function* repeat(chunk: string, times: number) {
  for (let done = 0; done < times; done++) yield chunk;
}

it.each(Object.entries(SAVED_FORMS))('reads %s that arrives a byte at a time', async (_, save) => {
  const bytes = [...save('Blåbär\n\nkö–a\n')].map((byte) => Uint8Array.of(byte));
  const lines = [];
  for await (const batch of readLines(Readable.from(bytes))) lines.push(...batch);
  expect(lines).toEqual([
    { number: 1, text: 'Blåbär' },
    { number: 2, text: '' },
    { number: 3, text: 'kö–a' },
  ]);
});

it('answers a line before the next is written, so another program can converse', async () => {
  const child = start(['check', '--jsonl']);
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  child.stdin.write(jsonLines([{ password: GOOD }]));
  expect((await replies.next()).value).toContain('"ok":true');
  child.stdin.end(jsonLines([{ password: 'short' }]));
  expect((await replies.next()).value).toContain('"ok":false');
});

it.each([
  ['many lines', `${'a'.repeat(10_000)}\n`, 20_000],
  ['one line', 'a'.repeat(10_000), 1],
])('reads 200 MB as %s within a 32 MB heap', async (_, chunk, answers) => {
  const child = start(['check', '--jsonl'], ['--max-old-space-size=32']);
  Readable.from(repeat(chunk, 20_000)).pipe(child.stdin);
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  expect(linesOf(output)).toHaveLength(answers);
  expect(status).toBe(2);
});

it.each([[['check']], [['generate', '--count', '999999999']]])(
  '%j stops quietly when its reader leaves',
  async (args) => {
    const child = start(args);
    const endless = Readable.from(repeat(`${GOOD}\n`.repeat(100), Infinity));
    endless.pipe(child.stdin);
    child.stdout.once('data', () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    endless.destroy();
    expect({ status, errors }).toEqual({ status: 0, errors: '' });
  },
);
