import { extractFile, listPackage } from '@electron/asar';
import { Ajv } from 'ajv';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Component } from '../../scripts/packaging/sbom/component';
import { fromRoot } from '../../scripts/paths';
import { expect, test } from './support/fixtures';
import { launchPackaged } from './support/launch';

const readJson = (...path: string[]) => JSON.parse(readFileSync(fromRoot(...path), 'utf8'));

/** The SBOM has the .deb's name, with another extension. */
function readSbom(): { components: Component[] } {
  const deb = readdirSync(fromRoot('dist')).find((name) => name.endsWith('.deb'))!;
  return readJson('dist', deb.replace(/-\w+\.deb$/, `-linux-${process.arch}.cdx.json`));
}

const ofType = (type: string) => readSbom().components.filter((one) => one.type === type);

function archiveIn(resources: string) {
  const archive = join(resources, 'app.asar');
  const paths = listPackage(archive, { isPack: false }).map((path) => path.slice(1));
  return {
    find: (pattern: RegExp) => paths.filter((path) => pattern.test(path)),
    read: (path: string) => extractFile(archive, path),
  };
}

test("the SBOM is valid by CycloneDX's own schema", () => {
  const schema = (name: string) =>
    readJson(
      'node_modules/@cyclonedx/cyclonedx-library/res/schema',
      `${name}.SNAPSHOT.schema.json`,
    );
  const ajv = new Ajv({ strict: false, validateFormats: false });
  for (const name of ['spdx', 'jsf-0.82']) {
    ajv.addSchema(schema(name), `http://cyclonedx.org/schema/${name}.SNAPSHOT.schema.json`);
  }
  const validate = ajv.compile(schema('bom-1.6'));
  validate(readSbom());
  expect(validate.errors).toBeNull();
  expect(validate({ ...readSbom(), components: [{ type: 'font', name: 'x' }] })).toBe(false);
});

test("the SBOM lists the package's libraries, native module and fonts, and no others", ({
  packaged,
}) => {
  const { find, read } = archiveIn(packaged.resources);
  // Vite writes these files by itself, with a heading for each package whose code it bundled.
  const licences = find(/THIRD-PARTY-LICENSES\.md$/)
    .map(read)
    .join('\n');
  const code = Array.from(licences.matchAll(/^## (\S+) - (\S+)/gm), ([, name, version]) => ({
    name,
    version,
  }));
  const fonts = find(/\.woff2$/).map((path) => {
    const family = /([^/]+)-latin/.exec(path)![1]!;
    return readJson('node_modules/@fontsource-variable', family, 'package.json');
  });
  const native = find(/^node_modules\/.*package\.json$/).map((path) => JSON.parse(`${read(path)}`));
  const ids = (list: { name?: string; version?: string }[]) =>
    [...new Set(list.map(({ name, version }) => `${name}@${version}`))].sort();

  const libraries = ofType('library');
  expect(ids(libraries)).toEqual(ids([...code, ...fonts, ...native]));
  expect(libraries.map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      'react',
      '@github/keytar',
      '@fontsource-variable/atkinson-hyperlegible-mono',
    ]),
  );
  expect(libraries.filter(({ licenses, purl }) => !licenses || !purl)).toEqual([]);
});

test('the SBOM has the hash of each data file, and the sources that the notices credit', ({
  packaged,
}) => {
  const { find, read } = archiveIn(packaged.resources);
  const data = ofType('data');
  const listed = data.flatMap(({ name, hashes }) => (hashes ? [[name, hashes[0]!.content]] : []));
  const sha256 = (path: string) => createHash('sha256').update(read(path)).digest('hex');
  expect(listed).toEqual(find(/^out\/data\/./).map((path) => [path, sha256(path)]));
  expect(listed.flat()).toContain('out/data/lexicon.bin');

  const notices = readFileSync(join(packaged.resources, 'NOTICES.md'), 'utf8');
  const firstCells = notices.split('\n## ')[1]!.match(/^\| `[^|]+/gm)!;
  const credited = firstCells.join().match(/(?<=`)[@\w][^`]*(?=`)/g)!;
  const sources = data.filter(({ purl }) => purl).map(({ name }) => name);
  expect(sources.sort()).toEqual(credited.sort());
});

test('the SBOM names the Electron and the Chromium that run', async ({ packaged, desktop }) => {
  const { browser, page, quit } = await launchPackaged(packaged.executable, desktop.env);
  const [electron] = ofType('framework');
  const userAgent = await page.evaluate(() => navigator.userAgent);
  expect(userAgent).toContain(`Electron/${electron!.version} `);
  expect(electron!.components).toContainEqual(
    expect.objectContaining({ name: 'chromium', version: browser.version() }),
  );
  await quit();
});
