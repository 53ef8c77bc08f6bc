// electron-builder runs this on each app before it makes an installer, and loads no TypeScript.
import { Arch } from 'electron-builder';
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

/** @type {(system: string, arch: string) => string[]} */
function binariesFor(system, arch) {
  const keytar = `keytar/prebuilds/${system}-${arch}/keytar.node`;
  const koffi = `@koromix/koffi-win32-${arch}/win32_${arch}/koffi.node`;
  return system === 'win32' ? [keytar, koffi] : [keytar];
}

/**
 * npm installs koffi's binary for its own system only, and a package without it would install well
 * and then fail its users.
 * @type {(context: import('electron-builder').AfterPackContext) => void}
 */
export function afterPack({ appOutDir, arch, electronPlatformName: system, packager }) {
  const folder = join(packager.getResourcesDir(appOutDir), 'app.asar.unpacked/node_modules');
  const found = (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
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
