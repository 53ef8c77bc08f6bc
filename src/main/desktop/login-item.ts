import { app } from 'electron';
import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { logAndReturn, logError } from '../../shared/log';
import { errorCode, writeAtomically } from '../../shared/node/atomic-write';
import { autostartEntry, isAutostartOn } from './autostart-entry';
import { linuxProgramPath } from './paths';
import { APP_ID, system } from './platform';

const HIDDEN_FLAG = '--hidden';

/** Outside a package, Electron has to be told which app to run. It adds the quotes itself. */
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

/** Asks the system, since the user can turn the entry off there without removing it. */
export function startsAtLogin(): boolean {
  if (system === 'mac') return app.getLoginItemSettings().status === 'enabled';
  if (system === 'windows') {
    if (!app.getLoginItemSettings({ args: loginArguments() }).openAtLogin) return false;
    // This lookup reads the path as a command line, which a space would cut short.
    const { launchItems } = app.getLoginItemSettings({ path: `"${process.execPath}"` });
    return launchItems.some(({ name, enabled }) => name === APP_ID && enabled);
  }
  try {
    return isAutostartOn(readFileSync(autostartPath(), 'utf8'));
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') logError('login-item.read-failed', error);
    return false;
  }
}

/** Returns the setting as it is afterwards, which differs from `enabled` if the system refused. */
export async function setStartAtLogin(enabled: boolean): Promise<boolean> {
  if (system === 'linux') {
    const command = [linuxProgramPath(), ...loginArguments()];
    const change = enabled
      ? writeAtomically(autostartPath(), autostartEntry(app.getName(), command))
      : rm(autostartPath(), { force: true });
    await change.catch(logAndReturn('login-item.write-failed', undefined));
  } else {
    app.setLoginItemSettings({ openAtLogin: enabled, args: loginArguments() });
  }
  return startsAtLogin();
}
