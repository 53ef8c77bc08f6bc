import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { DebugLogger } from 'builder-util';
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
  const { configureApp } = await import('../../../src/main/desktop/platform');
  vi.unstubAllGlobals();
  configureApp();

  const [[activator]] = app.setToastActivatorCLSID.mock.calls;
  expect(read('assets/installer/uninstall.nsh')).toContain(`\\CLSID\\${activator}"`);
  // Start at login is registered under this id, and removed under the installer's.
  const [[id]] = app.setAppUserModelId.mock.calls;
  expect(read('electron-builder.yml')).toContain(`\nappId: ${id}\n`);
});

// These are what electron-builder derived from the app id for the first releases.
it('keeps the ids by which an upgrade finds the installed version', async () => {
  const { msi, nsis } = await getConfig(fromRoot(), null, null);
  expect(msi?.upgradeCode).toBe('1B54F9A9-954A-52D2-A735-AE7DFBA4455F');
  expect(nsis?.guid).toBe('8bf8b2c9-31ee-59b3-8fe5-ec5bfdeb1008');
});

it("has a configuration that electron-builder accepts, with the Mac's .pkg and a static AppImage", async () => {
  const config = await getConfig(fromRoot(), null, null);
  await validateConfiguration(config, new DebugLogger(false));
  expect(config.mac?.target).toContain('pkg');
  expect(config.toolsets?.appimage).toMatch(/^[1-9]/);
});

it("states the Node version that Electron's installer needs", () => {
  const versionIn = (manifest: string) =>
    /\d+\.\d+/.exec(JSON.parse(read(manifest)).engines.node)![0];
  const needed = versionIn('node_modules/electron/package.json');
  expect(versionIn('package.json')).toBe(needed);
  expect(read('README.md')).toContain(`Node.js ${needed}`);
});
