import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import { check } from '../engine/engine';

const explain = (input: string, ...args: string[]) =>
  spawnSync(process.execPath, ['--import', 'tsx', fromRoot('scripts/explain.ts'), ...args], {
    cwd: fromRoot(),
    input,
    encoding: 'utf8',
  });

test("it prints the segments, and the checker's own strength and verdict", () => {
  const { status, stdout } = explain('Sommar26!@JU\r\n');
  expect(status).toBe(0);
  expect(stdout).toMatch(/\| "Sommar" +\| +word \|/);
  expect(stdout).toContain(`Strength: ${check('Sommar26!@JU').bits.toFixed(1)} bits.`);
  expect(stdout).toContain('Verdict: predictable.');
});

test('it takes no password as an argument', () => {
  const { status, stderr } = explain('', 'Sommar26!@JU');
  expect(status).toBe(1);
  expect(stderr).toContain('standard input');
  expect(stderr).not.toContain('Sommar');
});
