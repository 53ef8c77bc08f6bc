import { shell } from 'electron';
import { spawn } from 'node:child_process';
import { log, logAndReturn, logError, numberedStatus } from '../../shared/log';
import { system } from './platform';

/** A program that is still running after this long is taken to have started successfully. */
const STARTED_AFTER_MS = 2000;

const LINUX_WIFI_SETTINGS = [
  ['gnome-control-center', 'wifi'],
  ['systemsettings', 'kcm_networkmanagement'],
  ['nm-connection-editor'],
] as const;

/** Resolves to whether the program opened. */
function start([command, ...args]: readonly [string, ...string[]]): Promise<boolean> {
  // Electron may change this variable for its own tray; other programs need the true one.
  const desktop = process.env.ORIGINAL_XDG_CURRENT_DESKTOP ?? process.env.XDG_CURRENT_DESKTOP;
  const env = { ...process.env, XDG_CURRENT_DESKTOP: desktop, CHROME_DESKTOP: undefined };
  return new Promise((resolve) => {
    const child = spawn(command, args, { env, detached: true, stdio: 'ignore' });
    child.once('error', (error) => {
      logError('external.open-failed', error);
      resolve(false);
    });
    child.once('exit', (status) => {
      if (status) log('external.open-failed', numberedStatus('exit', status));
      resolve(status === 0);
    });
    child.unref();
    setTimeout(() => resolve(true), STARTED_AFTER_MS).unref();
  });
}

function openWithSystem(address: string): Promise<boolean> {
  return shell.openExternal(address).then(() => true, logAndReturn('external.open-failed', false));
}

/** On Linux, `shell.openExternal` reports success even when no browser exists. */
export function openInBrowser(address: string): Promise<boolean> {
  return system === 'linux' ? start(['xdg-open', address]) : openWithSystem(address);
}

export async function openWifiSettings(): Promise<boolean> {
  if (system === 'windows') return openWithSystem('ms-settings:network-wifi');
  if (system === 'mac') {
    return openWithSystem('x-apple.systempreferences:com.apple.wifi-settings-extension');
  }
  for (const command of LINUX_WIFI_SETTINGS) if (await start(command)) return true;
  return false;
}
