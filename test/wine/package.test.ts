import { extractAll, listPackage, statFile } from '@electron/asar';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { startWlanWorker } from '../../src/cli/launch/wlan-process';
import { openWindowsWifi } from '../../src/wifi/windows';
import { scratchFolder } from '../unit/toolchain/scratch';
import { windowsProfile } from '../unit/wifi/samples';
import { wlanService } from './support/wlan-service';

// Packed on Linux by scripts/test-systems/wine/package.ts.
const APP = fromRoot('dist/win-unpacked');
const ARCHIVE = join(APP, 'resources/app.asar');
const KEYTAR = 'node_modules/keytar/prebuilds/win32-x64/keytar.node';
const KOFFI = 'node_modules/@koromix/koffi-win32-x64/win32_x64/koffi.node';

const scratch = scratchFolder();
const withSlashes = (path: string) => path.replaceAll('\\', '/');

/** Outside the checkout, so that nothing missing can be found in its node_modules. */
function unpack(): string {
  extractAll(ARCHIVE, scratch.path);
  return scratch.path;
}

it('holds the libraries for Windows, and nothing of their sources', () => {
  const files = listPackage(ARCHIVE, { isPack: false })
    .map((path) => path.slice(1))
    .filter((path) => path.startsWith('node_modules') && !('files' in statFile(ARCHIVE, path)));
  expect(files.map(withSlashes).sort()).toEqual([
    'node_modules/@koromix/koffi-win32-x64/index.js',
    'node_modules/@koromix/koffi-win32-x64/package.json',
    KOFFI,
    'node_modules/keytar/LICENSE.md',
    'node_modules/keytar/lib/keytar.js',
    'node_modules/keytar/package.json',
    KEYTAR,
    'node_modules/koffi/LICENSE.txt',
    'node_modules/koffi/index.cjs',
    'node_modules/koffi/package.json',
    'node_modules/koffi/src/koffi/index.cjs',
    'node_modules/koffi/src/koffi/src/static.cjs',
  ]);
});

it('has every binary outside the archive, and hands each one over for signing', () => {
  const binaries = readdirSync(APP, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => readFileSync(path).toString('latin1', 0, 2) === 'MZ')
    .map((path) => withSlashes(path.slice(APP.length + 1)));
  expect(binaries.sort()).toEqual([
    'ffmpeg.dll',
    'ju-password-helper.exe',
    `resources/app.asar.unpacked/${KOFFI}`,
    `resources/app.asar.unpacked/${KEYTAR}`,
  ]);
  const signed = JSON.parse(readFileSync(fromRoot('dist/signed.json'), 'utf8')) as string[];
  expect(signed.sort()).toEqual(binaries);
});

it('can load keytar', () => {
  const options = { cwd: unpack(), encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(process.execPath, ['--eval', `require('keytar')`], options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

it("reads eduroam with its own Wi-Fi worker, which also answers without koffi's binary", async () => {
  const app = unpack();
  const wifi = openWindowsWifi(() => startWlanWorker(join(app, 'out/main/wlan-worker.cjs')));
  wlanService({ profiles: [{ xml: windowsProfile() }] });
  rmSync(join(app, KOFFI));
  expect(await wifi.listProfiles()).toEqual({ ok: false, fault: 'unsupported' });

  unpack();
  expect(await wifi.listProfiles()).toMatchObject({
    ok: true,
    value: { profiles: [{ name: 'eduroam' }] },
  });
});
