import { describe, expect, it } from 'vitest';
import * as exported from '../../../src/engine';
import { linesOf, run, type Reply } from '../cli/bin';
import { engine } from '../engine/engine';
import { releasedFile, releasedJson } from './fixtures';

interface Exchange {
  args: string[];
  input: string[];
  status: number;
  output: string[];
}

const EXCHANGES: Exchange[] = releasedJson('command-line.json');

/** The estimate and the wording may improve, and a password may gain findings. */
function expectSameReply(line: string, releasedLine: string) {
  const reply: Reply = JSON.parse(line);
  const released: Reply = JSON.parse(releasedLine);
  for (const [field, value] of Object.entries(released)) {
    expect(reply).toHaveProperty(field, expect.any(value.constructor));
  }
  expect(reply.ok).toBe(released.ok);
  const [first] = released.findings ?? [];
  if (first) expect(reply.findings).toContainEqual(expect.objectContaining(first));
}

const codesIn = (lines: string[]) => lines.join('\n').match(/^Line \d+|\[[a-z-]+\]$/gm);

describe('a program written against the release', () => {
  it.each(EXCHANGES)('gets status $status from $args', ({ args, input, status, output }) => {
    const given = args.map((arg) => (arg.endsWith('.json') ? releasedFile(arg) : arg));
    const result = run(given, input.map((line) => `${line}\n`).join(''));
    const lines = linesOf(result.stdout);
    expect(result.status).toBe(status);
    expect(lines).toHaveLength(output.length);

    if (args.includes('--jsonl')) lines.forEach((line, at) => expectSameReply(line, output[at]!));
    else if (args[0] === 'check') expect(codesIn(lines)).toEqual(codesIn(output));
    else for (const line of lines) expect(line).toMatch(/^[!-~]{7,}$/);
  });

  it("finds the engine's exports and methods", () => {
    const names = ['GeneratorError', 'LexiconError', 'createEngine', 'isValidPersonnummer'];
    for (const name of names) expect(exported).toHaveProperty(name, expect.any(Function));

    const { password, entropy } = engine.generate(engine.defaults('passphrase', 'sv'));
    expect(entropy).toBeGreaterThanOrEqual(68);
    expect(Object.keys(engine.check({ password, kind: 'account' }))).toEqual(
      expect.arrayContaining(['ok', 'findings', 'cautions', 'bits', 'length']),
    );
    expect(Object.keys(engine.limits())).toEqual(
      expect.arrayContaining(['length', 'words', 'separators', 'symbols']),
    );
  });
});
