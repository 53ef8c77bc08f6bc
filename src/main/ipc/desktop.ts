import type { DESKTOP_REQUESTS } from '../../shared/ipc';
import { isWayland } from '../desktop/platform';
import { quickCheckCommand } from '../desktop/shortcut';
import type { HandlersOf } from './router';
import type { WindowHost } from './window-host';

export function desktopHandlers(host: WindowHost): HandlersOf<typeof DESKTOP_REQUESTS> {
  return {
    'window:rendered': ({ route }, from) => from.onPageRendered(route),
    'quick:close': host.closeQuickCheck,
    'shortcut:wayland-command': () => (isWayland() ? quickCheckCommand() : null),
  };
}
