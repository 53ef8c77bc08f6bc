import { readFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { beforeEach, expect, it, vi } from 'vitest';
import { writeAtomically } from '../../../../src/shared/node/atomic-write';
import { scratchFolder } from '../../toolchain/scratch';

// Stands in for a virus scanner, which makes Windows refuse the rename.
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  return { ...real, rename: vi.fn(real.rename) };
});
const refusal = (code: string) => Object.assign(new Error(code), { code });
const scratch = scratchFolder();

beforeEach(() => void vi.mocked(rename).mockReset());

it.each(['EPERM', 'EBUSY', 'EACCES'])('tries again while the file is held (%s)', async (code) => {
  const path = scratch.write('old');
  vi.mocked(rename).mockRejectedValueOnce(refusal(code)).mockRejectedValueOnce(refusal(code));
  await writeAtomically(path, 'new');
  expect(readFileSync(path, 'utf8')).toBe('new');
});

it('gives up in the end, and leaves the old file whole', async () => {
  const path = scratch.write('old');
  vi.mocked(rename).mockRejectedValue(refusal('EPERM'));
  await expect(writeAtomically(path, 'new')).rejects.toThrow('EPERM');
  expect(readFileSync(path, 'utf8')).toBe('old');
});

it('does not wait on a fault that will not pass', async () => {
  vi.mocked(rename).mockRejectedValue(refusal('ENOSPC'));
  await expect(writeAtomically(scratch.write('old'), 'new')).rejects.toThrow('ENOSPC');
  expect(rename).toHaveBeenCalledOnce();
});
