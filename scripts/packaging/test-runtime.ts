import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { CliOptions, Configuration } from 'electron-builder';
import { pickTestRuntime } from '../../src/cli/launch/test-runtime';
import { LOADER_FOLDER } from '../../src/cli/launch/test-runtime/electron-33';
import { fromRoot } from '../paths';

/** A .deb that needs no download to build, and that cannot be taken for a release. */
export function onTestRuntime(executablePath: string, config: Configuration): CliOptions {
  console.log('Building on the test runtime: a .deb only, and not one for real passwords.');
  process.env.CUSTOM_FPM_PATH = fromRoot('scripts/packaging/offline-fpm.ts');
  return {
    linux: ['deb'],
    config: {
      ...config,
      electronDist: dirname(executablePath),
      electronVersion: pickTestRuntime().electronVersion,
      artifactName: '${name}-${version}-test-runtime-${arch}.${ext}',
      // electron-builder removes the default app only from an Electron that it has downloaded.
      afterExtract: async ({ appOutDir }) => {
        for (const path of [LOADER_FOLDER, 'resources/default_app.asar']) {
          await rm(join(appOutDir, path), { recursive: true, force: true });
        }
      },
      deb: { packageName: 'ju-password-helper-test-runtime' },
    },
  };
}
