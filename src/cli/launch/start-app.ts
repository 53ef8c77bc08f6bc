import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { CommandError } from '../command-error';
import { resolveRuntime, type Runtime } from './runtime';
import { ensureSandboxCanStart } from './sandbox';
import { APP_PACKAGES, requireSystemPackages } from './system-packages';

const NO_DISPLAY = `There is no display to open the window on (DISPLAY and WAYLAND_DISPLAY are not set).
The command line works without one:

  ju-password check
  ju-password generate

In a checkout, put "npx" in front of these.`;

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== 'linux' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Finds an Electron that can start here, or throws what stands in the way. */
export async function prepareLaunch(): Promise<Runtime> {
  if (!hasDisplay()) throw new CommandError(NO_DISPLAY);
  requireSystemPackages(APP_PACKAGES);
  const runtime = await resolveRuntime();
  ensureSandboxCanStart(runtime.executablePath);
  return runtime;
}

export function spawnApp(runtime: Runtime, appFolder: string, flags: string[] = []): ChildProcess {
  return spawn(runtime.executablePath, [...runtime.args, appFolder, ...flags], {
    // Editors built on Electron leave this set in their terminals, and no window would open.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: 'inherit',
  });
}

/** Runs the app until it quits, and returns its exit status. */
export async function startApp(appFolder: string, flags: string[] = []): Promise<number> {
  const app = spawnApp(await prepareLaunch(), appFolder, flags);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal));
  await once(app, 'exit');
  // A crash prints nothing of its own.
  if (app.signalCode && !app.killed)
    throw new CommandError(`The app was ended by ${app.signalCode}.`);
  return app.exitCode ?? 1;
}
