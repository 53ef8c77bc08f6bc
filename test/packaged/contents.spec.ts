import { listPackage, statFile } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures';

/** A fuse is one ASCII digit in the executable. */
const [OFF, ON] = [...'01'].map((digit) => digit.charCodeAt(0));

test('has its fuses set', async ({ packaged }) => {
  expect(await getCurrentFuseWire(packaged.executable)).toMatchObject({
    [FuseV1Options.RunAsNode]: OFF,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: OFF,
    [FuseV1Options.EnableNodeCliInspectArguments]: OFF,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: OFF,
    [FuseV1Options.OnlyLoadAppFromAsar]: ON,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: ON,
  });
});

test('holds the built app, one keytar binary and nothing else', ({ packaged }) => {
  const archive = join(packaged.resources, 'app.asar');
  const files = listPackage(archive, { isPack: false })
    .map((path) => path.slice(1))
    .filter((path) => !('files' in statFile(archive, path)));
  const built = /^out\/(main|preload|renderer|data|icons)\/.*(?<!\.map)$/;
  expect(files.filter((path) => !built.test(path)).sort()).toEqual([
    'node_modules/keytar/LICENSE.md',
    'node_modules/keytar/lib/keytar.js',
    'node_modules/keytar/package.json',
    `node_modules/keytar/prebuilds/linux-${process.arch}/keytar.node`,
    'package.json',
  ]);
  const resources = readdirSync(packaged.resources);
  expect(resources).toEqual(expect.arrayContaining(['LICENSE', 'NOTICES.md']));
  const apps = resources.filter((name) => /app(\.asar)?$/.test(name));
  expect(apps, "Electron's default app is left out").toEqual(['app.asar']);
});
