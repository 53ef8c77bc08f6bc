import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { fromRoot } from '../../../scripts/paths';

const app = vi.hoisted(() => ({
  setAppUserModelId: vi.fn(),
  setToastActivatorCLSID: vi.fn(),
  disableHardwareAcceleration: vi.fn(),
  commandLine: { getSwitchValue: () => '' },
}));
vi.mock('electron', () => ({ app }));

const read = (path: string) => readFileSync(fromRoot(path), 'utf8');

it('has the uninstaller remove the keys that the app registers on Windows', async () => {
  vi.stubGlobal('process', { ...process, platform: 'win32' });
  const { introduceApp } = await import('../../../src/main/desktop/platform');
  vi.unstubAllGlobals();
  introduceApp();

  const [[activator]] = app.setToastActivatorCLSID.mock.calls;
  expect(read('assets/installer/uninstall.nsh')).toContain(`\\CLSID\\${activator}"`);
  // Start at login is registered under this id, and removed under the installer's.
  const [[id]] = app.setAppUserModelId.mock.calls;
  expect(read('electron-builder.yml')).toContain(`\nappId: ${id}\n`);
});
