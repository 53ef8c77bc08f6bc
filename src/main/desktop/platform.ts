import { app } from 'electron';
import type { System } from '../../shared/state';

const SYSTEMS: Partial<Record<NodeJS.Platform, System>> = { win32: 'windows', darwin: 'mac' };
const RELEASE_ELECTRON = 45;

export const APP_ID = 'org.jupasswordhelper.app';

export const system: System = SYSTEMS[process.platform] ?? 'linux';

export const isTestRuntime = parseInt(process.versions.electron, 10) < RELEASE_ELECTRON;

/** Tells the system who the app is, and what it needs. Must run before the app is ready. */
export function introduceApp(): void {
  if (system === 'windows') {
    // Notifications need both, the same on every run.
    app.setAppUserModelId(APP_ID);
    app.setToastActivatorCLSID('{A3E9FA2C-28E1-40A5-AF3C-24A9C5A7137D}');
  }
  // Text and boxes need no graphics card, and looking for one holds up the launch.
  app.disableHardwareAcceleration();
  if (isWayland()) app.commandLine.appendSwitch('enable-features', 'GlobalShortcutsPortal');
}

export function isWayland(): boolean {
  const chosen = app.commandLine.getSwitchValue('ozone-platform');
  if (chosen) return chosen === 'wayland';
  return system === 'linux' && process.env.XDG_SESSION_TYPE === 'wayland';
}
