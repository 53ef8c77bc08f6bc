import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';
import { fromRoot } from '../paths';

/** The innermost package folder in a module's path. */
const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The list lies beside the bundle's folder, so that it is not shipped. */
const listPath = (bundle: string): string => fromRoot('out', `${bundle}.packages.json`);

/** Writes down which npm packages gave code, styles or fonts to the bundle, for the SBOM. */
export function recordBundledPackages(bundle: string): Plugin {
  let root = '';
  return {
    name: 'record-bundled-packages',
    configResolved: (config) => void (root = config.root),
    writeBundle(_options, output) {
      const folders = Object.values(output)
        .flatMap(sourcesOf)
        .flatMap((path) => PACKAGE_FOLDER.exec(normalizePath(resolve(root, path))) ?? []);
      writeFileSync(listPath(bundle), JSON.stringify([...new Set(folders)].sort()));
    },
  };
}

/** The folders of the packages in the last build of the bundle. */
export function readBundledPackages(bundle: string): string[] {
  return JSON.parse(readFileSync(listPath(bundle), 'utf8')) as string[];
}

function sourcesOf(file: Rolldown.OutputChunk | Rolldown.OutputAsset): string[] {
  if (file.type === 'asset') return file.originalFileNames;
  // An id that starts with a NUL is one of the bundler's own few helper functions.
  return file.moduleIds.filter((id) => !id.startsWith('\0'));
}
