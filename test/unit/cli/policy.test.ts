import { expect, it } from 'vitest';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import { scratchFolder } from '../toolchain/scratch';
import { run } from './bin';

const scratch = scratchFolder();

it('prints the built-in policy, and says that it is', () => {
  const { status, stdout, stderr } = run(['policy']);
  expect([status, JSON.parse(stdout)]).toEqual([0, BUILT_IN_POLICY]);
  expect(stderr).toContain('built-in');
});

it("prints a file's policy whole, in a form that --policy takes again", () => {
  const path = scratch.write('{ "name": "Ours", "account": { "minLength": 14 } }');
  const first = run(['policy', '--policy', path]);
  expect(JSON.parse(first.stdout).account).toEqual({ minLength: 14, maxLength: 256 });
  expect(first.stderr).toContain(path);

  const second = run(['policy', '--policy', scratch.write(first.stdout)]);
  expect(JSON.parse(second.stdout)).toEqual(JSON.parse(first.stdout));
});

it('prints nothing of a refused policy', () => {
  const path = scratch.write('{ "account": { "minLength": 0 } }');
  expect(run(['policy', '--policy', path])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('account.minLength'),
  });
});
