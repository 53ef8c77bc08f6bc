import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { BUILT_IN_POLICY } from '../../src/policy/built-in';
import { loadSystemPolicy } from '../../src/policy/load';
import { GOOD, run } from '../unit/cli/bin';
import { engineWith } from '../unit/engine/engine';
import { scratchFolder } from '../unit/toolchain/scratch';

const FOLDER = 'C:\\Program Files\\JU Password Helper Policy';
const KEY = 'Software\\Policies\\JU Password Helper';
const scratch = scratchFolder();

function installFile(fields: object) {
  mkdirSync(FOLDER);
  onTestFinished(() => rmSync(FOLDER, { recursive: true }));
  writeFileSync(`${FOLDER}\\policy.json`, JSON.stringify(fields));
}

const reg = (...args: string[]) => execFileSync('reg', [...args, '/f'], { stdio: 'ignore' });

/** Writes with Windows' own tool, and removes the key when the test ends. */
function installKey(hive: string, values: [field: string, type: string, data: string][]) {
  reg('add', `${hive}\\${KEY}`);
  onTestFinished(() => void reg('delete', `${hive}\\${KEY}`));
  for (const [field, type, data] of values) {
    const groups = field.split('.');
    const name = groups.pop()!;
    reg('add', [hive, KEY, ...groups].join('\\'), '/v', name, '/t', type, '/d', data);
  }
}

const needsLength = (length: number) => ({
  status: 1,
  stdout: expect.stringMatching(new RegExp(`at least ${length} .*\\[too-short\\]`)),
});

it("obeys IT's policy in Program Files, wherever the user's environment says that is", () => {
  const env = { ProgramFiles: scratch.path, ProgramW6432: scratch.path, SystemDrive: 'Z:' };
  expect(run(['check'], GOOD, env).status).toBe(0);

  installFile({ account: { minLength: 14 } });
  expect(run(['check'], GOOD, env)).toMatchObject(needsLength(14));
});

it('reads every type of value from the registry, and expands no variable', async () => {
  installKey('HKLM', [
    ['name', 'REG_SZ', 'Högskolans lösenordspolicy – Ω'],
    ['source', 'REG_EXPAND_SZ', '%USERNAME%'],
    ['bannedTerms', 'REG_MULTI_SZ', 'småland\\0ladok'],
    ['allowRemembering', 'REG_DWORD', '0'],
    ['Account.MinLength', 'REG_DWORD', '15'],
    ['composition.required', 'REG_MULTI_SZ', ''],
    ['administrators.maxAgeMonths', 'REG_DWORD', '0'],
  ]);
  expect(await loadSystemPolicy(engineWith)).toEqual({
    origin: 'registry',
    path: `HKLM\\${KEY}`,
    policy: {
      ...BUILT_IN_POLICY,
      name: 'Högskolans lösenordspolicy – Ω',
      source: '%USERNAME%',
      bannedTerms: ['småland', 'ladok'],
      allowRemembering: false,
      account: { minLength: 15, maxLength: 256 },
      composition: { required: [], minClasses: 0 },
      administrators: { maxAgeMonths: null, noticeDays: 30 },
    },
  });
});

it('lets the registry win over the file, and says so', () => {
  installFile({ account: { minLength: 14 } });
  installKey('HKLM', [['account.minLength', 'REG_DWORD', '16']]);
  expect(run(['check'], GOOD)).toMatchObject(needsLength(16));
  const { stderr } = run(['policy']);
  expect(stderr).toContain(KEY);
  expect(stderr).toContain(FOLDER);
});

it("reads the file when the key is empty, and never the user's own key", () => {
  installFile({ account: { minLength: 14 } });
  installKey('HKLM', []);
  installKey('HKCU', [['account.minLength', 'REG_DWORD', '8']]);
  expect(run(['check'], GOOD)).toMatchObject(needsLength(14));
});

it('refuses a faulty key, and does not fall back on the file', () => {
  installFile({});
  installKey('HKLM', [['account.minLenght', 'REG_DWORD', '14']]);
  expect(run(['check'], GOOD)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/HKLM.* was refused.*Did you mean account\.minLength\?/s),
  });
});
