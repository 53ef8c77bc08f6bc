import { createPackage } from '@electron/asar';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { finished } from 'node:stream/promises';
import { expect, it } from 'vitest';
import { createSbom } from '../../../scripts/packaging/sbom';
import type { Component } from '../../../scripts/packaging/sbom/component';
import { scratchFolder } from './scratch';

// test/packaged checks the SBOM of the real Linux package. This archive is laid out like Windows'.
const manifest = (name: string, version: string) => JSON.stringify({ name, version });
const FILES = {
  'package.json': manifest('app', '2.0.0'),
  'node_modules/keytar/package.json': manifest('@github/keytar', '7.0.0'),
  'node_modules/koffi/package.json': manifest('koffi', '3.0.0'),
  'node_modules/koffi/src/package.json': '{ "type": "commonjs" }',
  'node_modules/@koromix/koffi-win32-x64/package.json': manifest(
    '@koromix/koffi-win32-x64',
    '3.0.0',
  ),
  'out/renderer/index.html': '',
  'out/data/lexicon.bin': 'abc',
};

const scratch = scratchFolder();

it('lists what the archive holds, by its real name, and not the bundles that it lacks', async () => {
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(scratch.path, 'app', name)), { recursive: true });
    writeFileSync(join(scratch.path, 'app', name), text);
  }
  const archive = join(scratch.path, 'app.asar');
  await finished(await createPackage(join(scratch.path, 'app'), archive));
  const electron = { type: 'framework', 'bom-ref': 'electron', name: 'electron' } as const;
  const { components } = createSbom(archive, electron) as { components: Component[] };

  expect(components.map(({ purl }) => purl)).toEqual(
    expect.arrayContaining([
      'pkg:npm/%40github/keytar@7.0.0',
      'pkg:npm/koffi@3.0.0',
      'pkg:npm/%40koromix/koffi-win32-x64@3.0.0',
    ]),
  );
  const names = components.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['react-dom', 'out/data/lexicon.bin']));
  expect(names, 'only the main process bundles it').not.toContain('@xmldom/xmldom');
});
