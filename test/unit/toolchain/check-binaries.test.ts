import { Arch } from 'electron-builder';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { checkBinaries } from '../../../scripts/packaging/check-binaries';
import { scratchFolder } from './scratch';

const scratch = scratchFolder();
const keytar = (target: string) => `keytar/prebuilds/${target}/keytar.node`;
const KOFFI = '@koromix/koffi-win32-x64/win32_x64/koffi.node';

function pack(electronPlatformName: string, arch: Arch, binaries: string[]) {
  const appOutDir = mkdtempSync(join(scratch.path, 'app-'));
  for (const binary of binaries) {
    const path = join(appOutDir, 'app.asar.unpacked/node_modules', binary);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '');
  }
  const packager = { getResourcesDir: (folder: string) => folder };
  return () => checkBinaries({ appOutDir, arch, electronPlatformName, packager });
}

it("passes a package with its target's binaries", () => {
  expect(pack('win32', Arch.x64, [keytar('win32-x64'), KOFFI])).not.toThrow();
  expect(pack('darwin', Arch.arm64, [keytar('darwin-arm64')])).not.toThrow();
});

it.each([
  ['win32', [keytar('win32-x64')], `lacks ${KOFFI}`],
  ['win32', [keytar('linux-x64'), KOFFI], `and holds ${keytar('linux-x64')}`],
  ['darwin', [keytar('darwin-arm64')], `lacks ${keytar('darwin-x64')}`],
  ['linux', [keytar('linux-x64'), KOFFI], `holds ${KOFFI}`],
  ['linux', [], `lacks ${keytar('linux-x64')}`],
])('refuses one for %s on x64 with %j', (system, binaries, cause) => {
  expect(pack(system, Arch.x64, binaries)).toThrow(cause);
});
