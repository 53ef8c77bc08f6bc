import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { GOOD, run } from '../unit/cli/bin';
import { scratchFolder } from '../unit/toolchain/scratch';

const FOLDER = 'C:\\Program Files\\JU Password Helper Policy';
const scratch = scratchFolder();

it("obeys IT's policy in Program Files, wherever the user's environment says that is", () => {
  const env = { ProgramFiles: scratch.path, ProgramW6432: scratch.path, SystemDrive: 'Z:' };
  expect(run(['check'], GOOD, env).status).toBe(0);

  mkdirSync(FOLDER);
  onTestFinished(() => rmSync(FOLDER, { recursive: true }));
  writeFileSync(`${FOLDER}\\policy.json`, JSON.stringify({ account: { minLength: 14 } }));
  expect(run(['check'], GOOD, env)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/at least 14 .*\[too-short\]/),
  });
});
