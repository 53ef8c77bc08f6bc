import { app } from 'electron';
import type { System } from '../../shared/state';

const SYSTEMS: Partial<Record<NodeJS.Platform, System>> = { win32: 'windows', darwin: 'mac' };
const RELEASE_ELECTRON = 45;

export const APP_ID = 'org.jupasswordhelper.app';

export const system: System = SYSTEMS[process.platform] ?? 'linux';

/** Anything older than the released Electron is a third party's build: see cli/launch/test-runtime. */
export const isTestRuntime = parseInt(process.versions.electron, 10) < RELEASE_ELECTRON;

/** Sets the app's identity and Chromium's switches. Must run before the app is ready. */
export function configureApp(): void {
  if (system === 'windows') {
    // Notifications need both ids, and they must be the same on every run.
    app.setAppUserModelId(APP_ID);
    app.setToastActivatorCLSID('{A3E9FA2C-28E1-40A5-AF3C-24A9C5A7137D}');
  }
  // The pages are simple enough to draw in software, and starting the GPU slows the launch.
  app.disableHardwareAcceleration();
  if (isWayland()) app.commandLine.appendSwitch('enable-features', 'GlobalShortcutsPortal');
}

export function isWayland(): boolean {
  const chosen = app.commandLine.getSwitchValue('ozone-platform');
  if (chosen) return chosen === 'wayland';
  return system === 'linux' && process.env.XDG_SESSION_TYPE === 'wayland';
}
