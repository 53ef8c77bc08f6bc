import type { DESKTOP_REQUESTS } from '../../shared/ipc';
import { isWayland } from '../desktop/platform';
import { quickCheckCommand } from '../desktop/shortcut';
import type { HandlersOf } from './router';
import type { Shell } from './shell';

export function desktopHandlers(shell: Shell): HandlersOf<typeof DESKTOP_REQUESTS> {
  return {
    'window:drawn': ({ screen }, from) => from.pageHasDrawn(screen),
    'quick:close': shell.closeQuickCheck,
    'shortcut:wayland-command': () => (isWayland() ? quickCheckCommand() : null),
  };
}
