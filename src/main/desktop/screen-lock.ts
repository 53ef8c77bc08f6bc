import { app, powerMonitor } from 'electron';
import { spawn } from 'node:child_process';
import { logError } from '../../shared/log';
import { system } from './platform';

const SCREEN_SAVERS = ['freedesktop', 'gnome', 'cinnamon', 'mate', 'xfce'];

/** Calls `onLock` when the screen locks or the computer goes to sleep. */
export function watchScreenLock(onLock: () => void): void {
  powerMonitor.on('lock-screen', onLock);
  powerMonitor.on('suspend', onLock);
  if (system === 'mac') powerMonitor.on('user-did-resign-active', onLock);
  if (system === 'linux') watchScreenSaver(onLock);
}

/** Electron reports no lock on Linux, but the desktops announce it on the session bus. */
function watchScreenSaver(onLock: () => void): void {
  const rules = SCREEN_SAVERS.map(
    (desktop) => `type=signal,interface=org.${desktop}.ScreenSaver,member=ActiveChanged`,
  );
  const monitor = spawn('dbus-monitor', ['--session', ...rules], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  // Without dbus-monitor, a revealed password is still masked when the lock screen takes the focus.
  monitor.once('error', (error) => logError('screen-lock.watch-failed', error));
  monitor.stdout.on('data', (output: Buffer) => {
    if (output.includes('boolean true')) onLock();
  });
  app.once('quit', () => monitor.kill());
}
