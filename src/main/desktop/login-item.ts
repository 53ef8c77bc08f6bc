import { app } from 'electron';
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeAtomically } from '../storage/atomic-write';
import { autostartEntry } from './autostart-entry';
import { system } from './platform';

const HIDDEN_FLAG = '--hidden';

/** Outside a package, Electron has to be told which app to run. */
function loginArguments(): string[] {
  return app.isPackaged ? [HIDDEN_FLAG] : [app.getAppPath(), HIDDEN_FLAG];
}

function autostartPath(): string {
  return join(app.getPath('appData'), 'autostart', 'ju-password-helper.desktop');
}

export function wasStartedAtLogin(): boolean {
  // macOS passes no arguments to a login item.
  if (system === 'mac' && app.getLoginItemSettings().wasOpenedAtLogin) return true;
  return process.argv.includes(HIDDEN_FLAG);
}

export function startsAtLogin(): boolean {
  if (system === 'linux') return existsSync(autostartPath());
  return app.getLoginItemSettings({ args: loginArguments().map(quoteForWindows) }).openAtLogin;
}

/** Returns what holds afterwards, which is how a refusal shows. */
export async function setStartAtLogin(enabled: boolean): Promise<boolean> {
  if (system === 'linux') {
    // An AppImage runs from a temporary mount, so it is the image that must be started.
    const command = [process.env.APPIMAGE ?? process.execPath, ...loginArguments()];
    const change = enabled
      ? writeAtomically(autostartPath(), autostartEntry(app.getName(), command))
      : rm(autostartPath(), { force: true });
    await change.catch(() => undefined);
  } else {
    app.setLoginItemSettings({ openAtLogin: enabled, args: loginArguments().map(quoteForWindows) });
  }
  return startsAtLogin();
}

function quoteForWindows(argument: string): string {
  return argument.includes(' ') ? `"${argument}"` : argument;
}
