import { chmod, cp } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { fromRoot } from '../paths';
import { APP_BUNDLES, bundles } from './bundles';

async function buildApp(): Promise<void> {
  await Promise.all(APP_BUNDLES.map((name) => build(bundles[name])));
  await cp(fromRoot('assets/icons/runtime'), fromRoot('out/icons'), { recursive: true });
}

/** What runs on plain Node. */
async function buildCommandLineAndLibrary(): Promise<void> {
  await Promise.all([build(bundles.cli), build(bundles.library)]);
  await (await import('./library-types')).writeLibraryTypes();
  await chmod(fromRoot('out/cli/index.cjs'), 0o755);
}

const { values } = parseArgs({ options: { app: { type: 'boolean' }, cli: { type: 'boolean' } } });
if (values.app) await buildApp();
if (values.cli) await buildCommandLineAndLibrary();
