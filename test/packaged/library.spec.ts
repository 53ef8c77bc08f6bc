import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { codeBlocks } from '../support/doc-examples';
import { installPacked } from '../support/packed';

let project: string;

// Electron, keytar and koffi are left out, so an import of any of them fails.
test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'ju-consumer-'));
  installPacked(join(project, 'node_modules/ju-password-helper'));
});
test.afterAll(() => rmSync(project, { recursive: true }));

function run(file: string, code: string, before: string[] = []) {
  writeFileSync(join(project, file), code);
  const options = { cwd: project, env: {}, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [...before, file], options);
  return { status, output: stdout + stderr };
}

test("the docs' examples run from a packed install, with no right to write or start a process", () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const confined = [flag, `--allow-fs-read=${project}`, '--no-warnings'];
  const examples = codeBlocks('system-owners.md', 'js');
  expect(examples.map((code) => run('example.mjs', code, confined))).toEqual([
    { status: 0, output: expect.stringMatching(/^[A-Z].+\.\ntrue\n$/) },
    { status: 0, output: 'too-short\n' },
  ]);
});

test('require gives the same library', () => {
  const code = "console.log(require('ju-password-helper').generate({ kind: 'eduroam' }).length)";
  expect(run('example.cjs', code)).toEqual({ status: 0, output: '7\n' });
});

for (const module of ['nodenext', 'preserve']) {
  test(`its types hold under tsc, with module ${module}`, () => {
    const tsc = [fromRoot('node_modules/typescript/bin/tsc'), '--strict', '--noEmit'];
    const code = `
      import { check, configure, generate, PolicyError, type CheckResult } from 'ju-password-helper';
      const result: CheckResult = check({ password: generate({ kind: 'passphrase' }) });
      export const messages: string[] = result.findings.map(({ message }) => message);
      export const other: string = configure({ language: 'sv' }).generate();
      export const isRefusal = (error: unknown) => error instanceof PolicyError;
      // @ts-expect-error There is no such kind.
      check({ password: '', kind: 'wifi' });
      // @ts-expect-error There is no such code.
      result.findings.some(({ code }) => code === 'too-brief');
    `;
    const flags = ['--module', module, '--lib', 'es2022'];
    expect(run('example.mts', code, [...tsc, ...flags])).toEqual({ status: 0, output: '' });
  });
}
