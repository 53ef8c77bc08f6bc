import { spawnSync } from 'node:child_process';
import { cp } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../../package.json';
import { describeFailure } from '../../../src/cli/command-error';
import { scratchFolder } from '../toolchain/scratch';
import { BIN, checkJsonl, codesOf, GOOD, jsonLines, run } from './bin';

const scratch = scratchFolder();
const withPolicy = (fields: object) => ['--policy', scratch.write(JSON.stringify(fields))];
const refusal = (cause: string) => ({
  status: 2,
  stdout: '',
  stderr: expect.stringContaining(cause),
});

it('gives help and its version', () => {
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage:') });
  expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

it.each([
  [[GOOD], 'A password is never an argument'],
  [['check', GOOD], 'A password is never an argument'],
  [['check', `--${GOOD}`], 'Unknown option'],
  [['check', `-${GOOD}`], 'Unknown option'],
  [['check', '--kind', GOOD], '--kind must be one of: account, eduroam'],
  [['check', '--kind'], '--kind needs a value'],
  [['check', `--jsonl=${GOOD}`], '--jsonl takes no value'],
  [['check', '--policy', GOOD], 'does not exist'],
  [['generate', '--kind', 'account'], '--kind must be one of: complex, passphrase, eduroam'],
  [['generate', '--lang', 'de'], '--lang must be one of: sv, en'],
  [['generate', '--count', '0'], '--count must be a whole number'],
  [['generate', '--count', '-1'], '--count must be a whole number'],
  [['generate', '--count', '1.5'], '--count must be a whole number'],
])('refuses %j without repeating it', (args, cause) => {
  const result = run(args, GOOD);
  expect(result).toEqual(refusal(cause));
  expect(result.stderr).not.toContain(GOOD.slice(0, 4));
});

it('keeps the message of an unforeseen error to itself', () => {
  const described = describeFailure(new SyntaxError(`Unexpected "${GOOD}"\n    at ${GOOD}`));
  expect(described).toMatch(/^Unexpected failure \(SyntaxError\)\.\n {4}at /);
  expect(described).not.toContain(GOOD);
});

it('says what to do when its data is missing', async () => {
  const copy = join(scratch.path, 'out/cli');
  await cp(dirname(BIN), copy, { recursive: true });
  // The copy has no koffi, with which Windows' own policy would be read.
  const args = [join(copy, 'index.cjs'), 'generate', '--policy', scratch.write('{}')];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject(
    refusal('lexicon.bin is missing or cannot be read. Reinstall'),
  );
});

describe('--policy', () => {
  it('steers the checker, its advice and the generators', () => {
    const policy = withPolicy({
      account: { minLength: 20 },
      eduroam: { length: 9 },
      specialCharacters: '&',
      passphrase: { minWords: 8 },
    });
    expect(run(['check', ...policy], GOOD).stdout).toContain('Use at least 20 characters.');
    expect(run(['check', ...policy], `${GOOD}&hB5nWc3z`).status).toBe(0);
    const generate = (kind: string) => run(['generate', '--kind', kind, ...policy]).stdout;
    expect(generate('complex')).toMatch(/^[A-Za-z\d&]{20}\n$/);
    expect(generate('eduroam')).toMatch(/^[A-Za-z\d&]{9}\n$/);
    expect(generate('passphrase')).toMatch(/^([A-Z][a-z]+){8}\d\n$/);
  });

  it('brings its banned terms to --jsonl', () => {
    const { replies } = checkJsonl(
      jsonLines([{ password: GOOD }]),
      withPolicy({ bannedTerms: [GOOD.slice(0, 10)] }),
    );
    expect(codesOf(replies[0])).toEqual(['directory-filter']);
  });

  it.each(['check', 'generate'])('ends %s when the file is wrong', (command) => {
    expect(run([command, ...withPolicy({ acount: {} })], GOOD)).toEqual(
      refusal('Line 1: acount is not a field of the policy. Did you mean account?'),
    );
  });

  it('says so when it leaves no room for a passphrase', () => {
    const policy = withPolicy({ account: { maxLength: 20 } });
    expect(run(['generate', '--kind=passphrase', ...policy])).toEqual(refusal('account.maxLength'));
  });
});
