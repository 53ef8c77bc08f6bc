import { spawnSync } from 'node:child_process';
import { statSync, type Stats } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ensureSandboxCanStart } from '../../../src/cli/launch/sandbox';

// The real answers depend on this machine's kernel and on who runs the tests.
vi.mock('node:child_process');
vi.mock('node:fs');

afterEach(() => void vi.restoreAllMocks().resetAllMocks());

const UBUNTU = { user: 1000, unshare: { status: 1 } as object, helper: { uid: 1000, mode: 0o755 } };

function startOn({ user, unshare, helper }: typeof UBUNTU) {
  vi.spyOn(process as Required<typeof process>, 'getuid').mockReturnValue(user);
  vi.mocked(spawnSync).mockReturnValue(unshare as ReturnType<typeof spawnSync>);
  vi.mocked(statSync).mockReturnValue(helper as Stats);
  return () => ensureSandboxCanStart("/home/åsa/Åsa's apps/electron");
}

describe.runIf(process.platform === 'linux')("Chromium's sandbox", () => {
  it.each([
    ['as npm leaves it', UBUNTU.helper],
    ['owned by root but not setuid', { uid: 0, mode: 0o755 }],
    ['setuid for another user', { uid: 1000, mode: 0o4755 }],
  ])('with no namespaces and a helper %s, says what to run', (_, helper) => {
    const path = String.raw`'/home/åsa/Åsa'\''s apps/chrome-sandbox'`;
    expect(startOn({ ...UBUNTU, helper })).toThrow(
      `sudo chown root:root ${path} && sudo chmod 4755 ${path}`,
    );
  });

  it.each([
    ['once that has been run', { helper: { uid: 0, mode: 0o104755 } }],
    ['where namespaces work', { unshare: { status: 0 } }],
    ['where there is no telling', { unshare: { status: null, error: new Error('ENOENT') } }],
    ['for root, who has none', { user: 0 }],
  ])('does not stop the start %s', (_, difference) => {
    expect(startOn({ ...UBUNTU, ...difference })).not.toThrow();
  });
});
