import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { installPacked } from '../support/packed';
import { windowsProfile } from '../unit/wifi/samples';
import { expect, test } from './support/fixtures';

/** What `npm pack` ships, with its peer Electron and none of the build tools. Gives the command. */
function install(folder: string): string {
  installPacked(folder);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(fromRoot('node_modules/electron'), join(folder, 'node_modules/electron'));
  return join(folder, 'out/cli/index.cjs');
}

test('the npm package checks, generates, audits and starts the app', async ({
  desktop,
  outside,
}) => {
  const command = install(join(desktop.home, 'package'));
  const options = {
    cwd: desktop.home,
    env: {
      ...desktop.env,
      JU_PASSWORD_RUNTIME: process.env.JU_PASSWORD_RUNTIME,
      // The test runtime is kept there.
      XDG_CACHE_HOME: process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
    },
  };
  const generated = execFileSync(command, ['generate', '--kind', 'passphrase'], options);
  expect(spawnSync(command, ['check'], { ...options, input: generated }).status).toBe(0);
  expect(spawnSync(command, ['check'], { ...options, input: 'Sommar2024!' }).status).toBe(1);

  writeFileSync(join(desktop.home, 'profile.xml'), windowsProfile());
  expect(spawnSync(command, ['eduroam', 'check', 'profile.xml'], options).status).toBe(0);
  const { stderr } = spawnSync(command, ['eduroam', 'check'], options);
  expect(String(stderr), 'the test desktop has no system bus').toContain('is not running');

  const app = spawn(command, { ...options, stdio: 'ignore' });
  const exited = once(app, 'exit');
  const window = ['search', '--onlyvisible', '--name', '^JU Password Helper$'];
  await expect.poll(() => outside.run('xdotool', window), { timeout: 60_000 }).toMatch(/\d/);
  app.kill();
  await exited;
});
