import { describe, expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import * as exported from '../../../src/engine';
import { loadEngine } from '../../../src/policy/engine-loader';
import { linesOf, run, type Reply } from '../cli/bin';
import { engine } from '../engine/engine';
import { releasedFile, releasedJson, RELEASES } from './fixtures';

interface Exchange {
  args: string[];
  input: string[];
  status: number;
  output: string[];
}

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

const FILE_NAME = /\.(?:json|xml|eap-config)$/;
const codesIn = (lines: string[]) => lines.join('\n').match(/^Line \d+|\[[a-z-]+\]$/gm);

describe.each(RELEASES)('a program written against release %s', (release) => {
  const exchanges: Exchange[] = releasedJson(release, 'command-line.json');

  it.each(exchanges)('gets status $status from $args', ({ args, input, status, output }) => {
    const given = args.map((arg) => (FILE_NAME.test(arg) ? releasedFile(release, arg) : arg));
    const result = run(given, input.map((line) => `${line}\n`).join(''));
    const lines = linesOf(result.stdout);
    expect(result.status).toBe(status);
    expect(lines).toHaveLength(output.length);

    if (args.includes('--jsonl')) lines.forEach((line, at) => expectSameReply(line, output[at]!));
    else if (args.includes('check')) expect(codesIn(lines)).toEqual(codesIn(output));
    else for (const line of lines) expect(line).toMatch(/^[!-~]{7,}$/);
  });
});

describe('a program written against the released engine', () => {
  it('may give it a policy of the released shape', () => {
    const { check, generate, defaults } = loadEngine(
      releasedJson('c6fac83', 'built-in-policy.json'),
      fromRoot('out/data'),
    );
    for (const kind of ['complex', 'passphrase', 'eduroam'] as const) {
      const { password } = generate(defaults(kind, 'en'));
      expect(check({ password, kind: kind === 'eduroam' ? kind : 'account' }).ok).toBe(true);
    }
    expect(check({ password: 'kx7mq p2vrt9w', kind: 'account' }).findings).toMatchObject([
      { code: 'character-not-allowed' },
      { code: 'no-uppercase' },
    ]);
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
