import { app } from 'electron';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Services } from '../ipc/services';
import type { AppWindow } from '../ui/app-window';

/** Long enough for the window to be drawn, and short of the first keystroke. */
const WAKE_MS = 150;
const REST_MS = 3000;

/** An idle process would sit on its garbage for hours. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('globalThis.gc') as ((how: object) => void) | undefined;
  // This flavour also hands the freed pages back to the system.
  collect?.({ type: 'major', execution: 'sync', flavor: 'last-resort' });
}

/** Holds the lexicon only while a window is open, which keeps the app light in the tray. */
export function restEngineInTray(services: Services, windows: AppWindow[]): void {
  let resting: NodeJS.Timeout | undefined;
  const restSoon = (): void => {
    clearTimeout(resting);
    resting = setTimeout(() => {
      if (!windows.some(({ isOpen }) => isOpen) && services.releaseEngine()) collectGarbage();
    }, REST_MS);
  };
  app.on('browser-window-focus', () => setTimeout(services.engine, WAKE_MS));
  app.on('browser-window-created', (_event, window) => window.on('hide', restSoon));
  // The tray and a policy file use the engine with no window.
  services.changes.subscribe(restSoon);
  restSoon();
}
