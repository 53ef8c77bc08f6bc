import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { verifyIntegrity } from '../../../src/cli/launch/test-runtime/npm-package';
import { resolveRuntime } from '../../../src/cli/launch/runtime';
import { ensureSystemPackages } from '../../../scripts/system-packages';
import { requireSystemPackages } from '../../../src/cli/launch/system-packages';
import * as testRuntime from '../../../src/cli/launch/test-runtime';
import { unpackCondaPackage } from '../../../src/cli/launch/test-runtime/micromamba';
import { scratchFolder } from './scratch';

// The real programs would download Electron and change the system.
vi.mock('node:child_process');

const scratch = scratchFolder();
const answer = (result: object) => result as ReturnType<typeof spawnSync>;

afterEach(() => void vi.restoreAllMocks().resetAllMocks().unstubAllEnvs());

describe('when the official Electron cannot be downloaded', () => {
  function resolveWith(
    choice: string | undefined,
    runsHere = true,
    stderr = 'TypeError: fetch failed',
  ) {
    vi.stubEnv('JU_PASSWORD_RUNTIME', choice);
    vi.mocked(spawnSync).mockReturnValue(answer({ status: 1, stderr }));
    vi.spyOn(testRuntime, 'testRuntimeRunsHere').mockReturnValue(runsHere);
    vi.spyOn(testRuntime, 'ensureTestRuntime').mockResolvedValue('cached/electron');
    vi.spyOn(console, 'error').mockReturnValue();
    return resolveRuntime();
  }

  it('the test runtime stands in, with a warning', async () => {
    expect(await resolveWith(undefined)).toMatchObject({ isTestRuntime: true });
    expect(console.error).toHaveBeenCalledWith(expect.stringContaining('not for real passwords'));
  });

  it('no download is tried if the test runtime was asked for', async () => {
    expect(await resolveWith('test')).toMatchObject({ executablePath: 'cached/electron' });
    expect(spawnSync).not.toHaveBeenCalled();
  });

  it('an install that belongs to another user is no reason for the test runtime', async () => {
    await expect(resolveWith(undefined, true, 'Error: EACCES: permission denied')).rejects.toThrow(
      /as an administrator:\s+node ".*install\.js"/,
    );
  });

  it('the cause is named if nothing may stand in', async () => {
    await expect(resolveWith('official')).rejects.toThrow('downloaded (TypeError: fetch failed)');
    await expect(resolveWith(undefined, false)).rejects.toThrow('could not be downloaded');
    await expect(resolveWith('tset')).rejects.toThrow('JU_PASSWORD_RUNTIME must be');
  });
});

describe('the test runtime', () => {
  function versionWith(micromambaStatus: number | null, cache: string) {
    vi.stubEnv('XDG_CACHE_HOME', cache);
    vi.mocked(spawnSync).mockReturnValue(answer({ status: micromambaStatus }));
    return testRuntime.pickTestRuntime().electronVersion;
  }

  it('is Electron 33 only with neither micromamba nor 41 in the cache', () => {
    const cache = join(scratch.path, 'cache');
    const keep = (name: string) =>
      mkdirSync(join(cache, 'ju-password-helper', name), { recursive: true });
    keep('test-runtime-33.2.1');
    expect(versionWith(null, cache)).toBe('33.2.1');
    expect(versionWith(0, cache)).toBe('41.1.0');
    keep('test-runtime-41.1.0');
    expect(versionWith(null, cache)).toBe('41.1.0');
  });

  it.each([
    [
      { status: 0, stdout: '{"result":{"pkgs":[{"url":"x","sha256":"other"}]}}' },
      'pinned checksum',
    ],
    [{ status: 1, stdout: '', stderr: 'Could not resolve host' }, 'Could not resolve host'],
  ])('is not installed when the search gives %j', (result, cause) => {
    vi.mocked(spawnSync).mockReturnValue(answer(result));
    expect(() => unpackCondaPackage({ spec: 'runtime=1', sha256: 'pinned' }, scratch.path)).toThrow(
      cause,
    );
    expect(spawnSync).toHaveBeenCalledOnce();
  });
});

it('a test runtime with another checksum is refused', async () => {
  const integrity = `sha512-${createHash('sha512').update('pinned').digest('base64')}`;
  const pinned = { spec: 'runtime@1', integrity };
  await verifyIntegrity(scratch.write('pinned'), pinned);
  await expect(verifyIntegrity(scratch.write('other'), pinned)).rejects.toThrow(
    'does not match its pinned checksum',
  );
});

describe.runIf(process.platform === 'linux')('missing system packages', () => {
  function ensureAs(user: number, ensure = ensureSystemPackages) {
    const stdout = 'installed xvfb\ninstalled libgtk-3-0t64\nconfig-files xclip\n';
    vi.mocked(spawnSync).mockReturnValue(answer({ status: 0, stdout }));
    vi.spyOn(process as Required<typeof process>, 'getuid').mockReturnValue(user);
    vi.spyOn(console, 'error').mockReturnValue();
    ensure(['xvfb', 'libgtk-3-0', 'xclip']);
  }

  it('are named in one line for an ordinary user', () => {
    expect(() => ensureAs(1000)).toThrow('sudo apt-get install -y --no-install-recommends xclip\n');
  });

  it('are only named by the launcher, even for root', () => {
    expect(() => ensureAs(0, requireSystemPackages)).toThrow(
      '\n  apt-get update && apt-get install -y --no-install-recommends xclip\n',
    );
    expect(vi.mocked(spawnSync).mock.calls.map(([program]) => program)).not.toContain('apt-get');
  });

  it("are installed for root by the checkout's scripts", () => {
    ensureAs(0);
    expect(vi.mocked(spawnSync).mock.lastCall?.slice(0, 2)).toEqual([
      'apt-get',
      ['-qq', 'install', '-y', '--no-install-recommends', 'xclip'],
    ]);
  });
});
