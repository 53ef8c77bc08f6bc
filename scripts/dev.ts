import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { build, type Rolldown } from 'vite';
import { prepareLaunch, spawnApp } from '../src/cli/launch/start-app';
import { APP_BUNDLES, bundles, type BundleName } from './build/bundles';
import { fromRoot } from './paths';
import { runScript } from './run';

// Rebuilds and restarts the real app at each change, so the app needs no development mode.
await runScript(async () => {
  const runtime = await prepareLaunch();
  const unfinished = new Set<BundleName>(APP_BUNDLES);
  let app: ChildProcess | undefined;
  let restarts = Promise.resolve();

  async function restart(): Promise<void> {
    // The app allows one instance, so the old one has to be gone first.
    if (app?.kill()) await once(app, 'exit');
    if (unfinished.size === 0) app = spawnApp(runtime, fromRoot());
  }

  for (const name of APP_BUNDLES) {
    const config = { ...bundles[name], build: { ...bundles[name].build, watch: {} } };
    const watcher = (await build(config)) as Rolldown.RolldownWatcher;
    watcher.on('event', ({ code }) => {
      if (code === 'BUNDLE_START') unfinished.add(name);
      if (code !== 'BUNDLE_END') return;
      console.log(`Built ${name}.`);
      unfinished.delete(name);
      restarts = restarts.then(restart);
    });
  }
});
