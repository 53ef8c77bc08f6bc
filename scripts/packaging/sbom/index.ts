// The software bill of materials. `npm sbom` would miss all that is bundled, as npm knows those
// packages only as devDependencies. So this starts from the packaged archive.
import { extractFile, listPackage } from '@electron/asar';
import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { readBundledPackages } from '../../build/bundled-packages';
import { DATA_PACKAGES, readPackageFile } from '../../lexicon/sources/packages';
import { npmComponent, type Component } from './component';

/** Folders of out/ that no bundler made. */
const COPIED_FOLDERS = ['data', 'icons'];

/** A CycloneDX 1.6 document for the app in this app.asar. */
export function createSbom(archive: string, electron: Component): object {
  const paths = listPackage(archive, { isPack: false }).map((path) => path.replaceAll('\\', '/'));
  const find = (pattern: RegExp): string[] =>
    paths.flatMap((path) => pattern.exec(path)?.[1] ?? []);
  const read = (path: string): Buffer => extractFile(archive, normalize(path));

  const bundled = find(/^\/out\/([^/]+)$/)
    .filter((folder) => !COPIED_FOLDERS.includes(folder))
    .flatMap(readBundledPackages)
    .map((folder) => readFileSync(join(folder, 'package.json')));
  const native = find(/^\/((?:node_modules\/(?:@[^/]+\/)?[^/]+\/)+package\.json)$/).map(read);
  const libraries = [...bundled, ...native].map((json) => npmComponent(String(json), 'library'));
  const dataFiles = find(/^\/(out\/data\/.+)$/).map((path) => dataFile(path, read(path)));

  // Our own package is on no registry, so a purl would name somebody else's.
  const { purl, ...own } = npmComponent(String(read('package.json')), 'application');
  const app = { ...own, 'bom-ref': own.name };
  const all = [electron, ...libraries, ...dataFiles, ...DATA_PACKAGES.map(dataSource)];
  const components = new Map(all.map((component) => [component['bom-ref'], component]));
  return {
    bomFormat: 'CycloneDX',
    specVersion: '1.6',
    serialNumber: `urn:uuid:${randomUUID()}`,
    version: 1,
    metadata: { timestamp: new Date().toISOString(), component: app },
    components: [...components.values()],
    dependencies: [{ ref: app['bom-ref'], dependsOn: [...components.keys()] }],
  };
}

/** The data has other licences than the packages that it comes in. */
const SEE_NOTICES = [{ license: { name: 'See NOTICES.md' } }];

function dataFile(path: string, content: Buffer): Component {
  return {
    type: 'data',
    'bom-ref': path,
    name: path,
    licenses: SEE_NOTICES,
    hashes: [{ alg: 'SHA-256', content: createHash('sha256').update(content).digest('hex') }],
  };
}

function dataSource(name: (typeof DATA_PACKAGES)[number]): Component {
  const component = npmComponent(String(readPackageFile(name, 'package.json')), 'data');
  return {
    ...component,
    'bom-ref': `data:${component['bom-ref']}`,
    description: 'Its data is compiled into the files in out/data.',
    licenses: SEE_NOTICES,
  };
}
