// Builds this system's packages into dist/, as electron-builder.yml describes them.
import { rm } from 'node:fs/promises';
import { build, type CliOptions, type Configuration } from 'electron-builder';
import { name } from '../../package.json';
import { resolveRuntime } from '../../src/cli/launch/runtime';
import { fromRoot } from '../paths';
import { runScript } from '../run';
import { onTestRuntime } from './test-runtime';

const LINUX: Configuration = {
  // This names the folder in /opt, where a space would break Chromium's setuid sandbox.
  productName: name,
  // electron-builder demands a home page of a .deb. With no web site, it is the licences' folder.
  extraMetadata: { homepage: `file:///opt/${name}/resources` },
};

await runScript(async () => {
  const runtime = await resolveRuntime();
  const config = process.platform === 'linux' ? LINUX : {};
  const options: CliOptions = runtime.isTestRuntime
    ? onTestRuntime(runtime.executablePath, config)
    : { config };
  await rm(fromRoot('dist'), { recursive: true, force: true });
  await build({ ...options, projectDir: fromRoot(), publish: 'never' });
});
