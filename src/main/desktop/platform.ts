import { app } from 'electron';
import type { System } from '../../shared/state';

const SYSTEMS: Partial<Record<NodeJS.Platform, System>> = { win32: 'windows', darwin: 'mac' };
const RELEASE_ELECTRON = 45;

export const system: System = SYSTEMS[process.platform] ?? 'linux';

export const isTestRuntime = parseInt(process.versions.electron, 10) < RELEASE_ELECTRON;

export function isWayland(): boolean {
  const chosen = app.commandLine.getSwitchValue('ozone-platform');
  if (chosen) return chosen === 'wayland';
  return system === 'linux' && process.env.XDG_SESSION_TYPE === 'wayland';
}
