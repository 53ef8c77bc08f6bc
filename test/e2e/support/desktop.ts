import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';

export interface DesktopOptions {
  keyring?: 'unlocked' | 'none';
  tray?: boolean;
  wayland?: boolean;
}

export interface Desktop {
  /** The whole environment for a program on this desktop. */
  env: Record<string, string>;
  home: string;
  stop(): Promise<void>;
}

/** It names no service folders, so the bus cannot start a keyring or a portal by itself. */
const busConfig = (socket: string): string => `<busconfig>
  <type>session</type>
  <listen>unix:path=${socket}</listen>
  <policy context="default">
    <allow send_destination="*" eavesdrop="true"/>
    <allow eavesdrop="true"/>
    <allow own="*"/>
  </policy>
</busconfig>`;

const SWAY_CONFIG = 'xwayland disable\noutput * resolution 1600x1200\nexec echo $WAYLAND_DISPLAY\n';
const WAYLAND_ENVIRONMENT = {
  WLR_BACKENDS: 'headless',
  WLR_RENDERER: 'pixman',
  WLR_LIBINPUT_NO_DEVICES: '1',
  XDG_SESSION_TYPE: 'wayland',
  // Today's Electron picks Wayland by itself, but Electron 33 must be told.
  ELECTRON_OZONE_PLATFORM_HINT: 'wayland',
};

/** A private desktop that shares no display, bus, keyring or file with the real one. */
export async function startDesktop(options: DesktopOptions = {}): Promise<Desktop> {
  const { keyring = 'unlocked', tray = false, wayland = false } = options;
  const home = await mkdtemp(join(tmpdir(), 'ju-desktop-'));
  const env = await environmentIn(home);

  const start = (command: string, ...args: string[]): ChildProcess =>
    spawn(command, args, { env, stdio: ['pipe', 'pipe', 'ignore'] });
  const prints =
    (expected: RegExp, command: string, ...args: string[]) =>
    (): Promise<boolean> =>
      promisify(execFile)(command, args, { env }).then(
        ({ stdout }) => expected.test(stdout),
        () => false,
      );

  async function startX11(): Promise<void> {
    const screen = ['-screen', '0', '1600x1200x24'];
    const server = start('Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-noreset', ...screen);
    env.DISPLAY = `:${await firstLine(server)}`;
    // Openbox runs its start-up command once it is managing windows.
    await firstLine(start('openbox', '--sm-disable', '--startup', 'echo ready'));
    // The first simulated key press switches X to a virtual keyboard, and may itself be lost.
    await promisify(execFile)('xdotool', ['key', 'shift'], { env });
    if (!tray) return;
    start('trayer', '--edge', 'top', '--align', 'right', '--widthtype', 'pixel', '--width', '200');
    await until(
      'the tray',
      prints(/\d/, 'xdotool', 'search', '--onlyvisible', '--class', 'trayer'),
    );
  }

  async function startWayland(): Promise<void> {
    const config = join(home, 'run/sway.conf');
    await writeFile(config, SWAY_CONFIG);
    Object.assign(env, WAYLAND_ENVIRONMENT, { SWAYSOCK: join(home, 'run/sway.sock') });
    env.WAYLAND_DISPLAY = await firstLine(start('sway', '--config', config));
    // With no hardware, sway has a keyboard only while wtype runs, so keep one waiting.
    start('wtype', '-s', '600000', 'x');
    await until('the keyboard', prints(/keyboard/, 'swaymsg', '-t', 'get_inputs'));
  }

  async function startBus(): Promise<void> {
    const config = join(home, 'run/bus.conf');
    await writeFile(config, busConfig(join(home, 'run/bus')));
    await firstLine(start('dbus-daemon', `--config-file=${config}`, '--print-address'));
    if (keyring === 'none') return;
    const daemon = start(
      'gnome-keyring-daemon',
      '--foreground',
      '--unlock',
      '--components=secrets',
    );
    daemon.stdin?.end('test keyring');
    const isUnlocked = prints(
      /boolean false/,
      'dbus-send',
      '--print-reply',
      '--dest=org.freedesktop.secrets',
      '/org/freedesktop/secrets/aliases/default',
      'org.freedesktop.DBus.Properties.Get',
      'string:org.freedesktop.Secret.Collection',
      'string:Locked',
    );
    await until('the keyring', isUnlocked);
  }

  async function stop(): Promise<void> {
    await endProcessesOf(home);
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }

  for (const result of await Promise.allSettled([
    wayland ? startWayland() : startX11(),
    startBus(),
  ])) {
    if (result.status === 'fulfilled') continue;
    await stop();
    throw result.reason;
  }
  return { env, home, stop };
}

async function environmentIn(home: string): Promise<Record<string, string>> {
  const folders = {
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_CACHE_HOME: join(home, '.cache'),
    XDG_DATA_HOME: join(home, '.local/share'),
    XDG_STATE_HOME: join(home, '.local/state'),
    XDG_RUNTIME_DIR: join(home, 'run'),
    TMPDIR: join(home, 'tmp'),
  };
  for (const folder of Object.values(folders))
    await mkdir(folder, { recursive: true, mode: 0o700 });
  return {
    ...folders,
    HOME: home,
    PATH: process.env.PATH ?? '',
    LANG: 'C.UTF-8',
    XDG_SESSION_TYPE: 'x11',
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(home, 'run/bus')}`,
    // Nothing listens there, so no test can reach this machine's own NetworkManager.
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${join(home, 'run/no-system-bus')}`,
    NO_AT_BRIDGE: '1',
    JU_TEST_DESKTOP: home,
  };
}

function firstLine(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    createInterface({ input: child.stdout! }).once('line', resolve);
    child.once('error', reject);
    child.once('exit', () => reject(new Error(`${child.spawnfile} ended before it was ready`)));
  });
}

async function until(what: string, isReady: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + 30_000;
  while (!(await isReady())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await delay(20);
  }
}

/** Finds the desktop's processes by an environment variable, so also those that detach, like xclip. */
async function endProcessesOf(home: string): Promise<void> {
  const forceAfter = Date.now() + 3_000;
  await until('the desktop to close', async () => {
    let found = false;
    for (const id of (await readdir('/proc')).filter((name) => /^\d+$/.test(name))) {
      const environment = await readFile(`/proc/${id}/environ`, 'utf8').catch(() => '');
      if (!environment.includes(`JU_TEST_DESKTOP=${home}\0`)) continue;
      found = true;
      try {
        process.kill(Number(id), Date.now() > forceAfter ? 'SIGKILL' : 'SIGTERM');
      } catch {
        // It ended by itself in between.
      }
    }
    return !found;
  });
}
