import { app, globalShortcut } from 'electron';
import { log } from '../../shared/log';
import { linuxProgramPath } from './paths';

/** Opens Quick check, in the running app if there is one. */
export const QUICK_CHECK_FLAG = '--quick-check';

/** A Linux shell command that opens Quick check. */
export function quickCheckCommand(): string {
  return [linuxProgramPath(), ...(app.isPackaged ? [] : [app.getAppPath()]), QUICK_CHECK_FLAG]
    .map((word) => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}

/** The app's one global shortcut, which opens Quick check. */
export class Shortcut {
  /** False when another program has the keys, or the desktop has no global shortcuts. */
  works = true;
  private current: string | null = null;

  constructor(private readonly onPress: () => void) {}

  set(keys: string | null): void {
    if (keys === this.current) return;
    // On Wayland, `unregister` misses a shortcut that went through the desktop's portal.
    if (this.current) globalShortcut.unregisterAll();
    this.current = keys;
    // Older Electron versions still call the old callback after `unregisterAll`, so it checks the
    // keys.
    const onPress = (): void => {
      if (this.current === keys) this.onPress();
    };
    this.works = keys === null || globalShortcut.register(keys, onPress);
    if (!this.works) log('shortcut.refused');
  }
}
