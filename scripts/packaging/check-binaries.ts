import { Arch, type AfterPackContext } from 'electron-builder';
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

function binariesFor(system: string, arch: string): string[] {
  const keytar = `keytar/prebuilds/${system}-${arch}/keytar.node`;
  const koffi = `@koromix/koffi-win32-${arch}/win32_${arch}/koffi.node`;
  return system === 'win32' ? [keytar, koffi] : [keytar];
}

/**
 * npm installs koffi's binary for its own system only, so a cross-built package could lack it. Such
 * a package would install, and fail only when it is used.
 */
export function checkBinaries(packed: AfterPackContext): void {
  const { appOutDir, arch, electronPlatformName: system, packager } = packed;
  const folder = join(packager.getResourcesDir(appOutDir), 'app.asar.unpacked/node_modules');
  const found = (
    existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  )
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.node'));
  const wanted = binariesFor(system, Arch[arch]);
  const faults = [
    ...wanted.filter((path) => !found.includes(path)).map((path) => `lacks ${path}`),
    ...found.filter((path) => !wanted.includes(path)).map((path) => `holds ${path}`),
  ];
  if (faults.length > 0) {
    throw new Error(
      `The package for ${system}-${Arch[arch]} ${faults.join(' and ')}. Build it on that system.`,
    );
  }
}
