// Builds this system's packages into dist/, as electron-builder.yml describes them, with an SBOM
// for each architecture.
import { Arch, build, type AfterPackContext } from 'electron-builder';
import type { CliOptions, Configuration } from 'electron-builder';
import { writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { name, version } from '../../package.json';
import { resolveRuntime, type Runtime } from '../../src/cli/launch/runtime';
import { fromRoot } from '../paths';
import { runScript } from '../run';
import { checkBinaries } from './check-binaries';
import { createSbom } from './sbom';
import { electronComponent } from './sbom/electron';
import { onTestRuntime } from './test-runtime';

const LINUX: Configuration = {
  // This names the folder in /opt, where a space would break Chromium's setuid sandbox.
  productName: name,
  // electron-builder requires a home page for a .deb. The project has none, so this names the
  // licence folder.
  extraMetadata: { homepage: `file:///opt/${name}/resources` },
};

function buildsFor(runtime: Runtime, config: Configuration): CliOptions[] {
  if (runtime.isTestRuntime) return [onTestRuntime(runtime.executablePath, config)];
  if (process.platform !== 'darwin') return [{ config }];
  // In one build, the two .pkg files would be made at once and overwrite each other's drafts.
  return [
    { config, x64: true },
    { config, arm64: true },
  ];
}

function writeSbom(runtime: Runtime, packed: AfterPackContext): void {
  const archive = join(packed.packager.getResourcesDir(packed.appOutDir), 'app.asar');
  const mark = runtime.isTestRuntime ? ['test-runtime'] : [];
  const file = [name, version, ...mark, packed.electronPlatformName, Arch[packed.arch]].join('-');
  const sbom = createSbom(archive, electronComponent(runtime));
  writeFileSync(fromRoot('dist', `${file}.cdx.json`), `${JSON.stringify(sbom, null, 2)}\n`);
}

await runScript(async () => {
  const runtime = await resolveRuntime();
  const config: Configuration = {
    ...(process.platform === 'linux' && LINUX),
    afterPack: (packed) => {
      checkBinaries(packed);
      writeSbom(runtime, packed);
    },
  };
  await rm(fromRoot('dist'), { recursive: true, force: true });
  for (const options of buildsFor(runtime, config)) {
    await build({ ...options, projectDir: fromRoot(), publish: 'never' });
  }
});
