import { app, globalShortcut } from 'electron';

/** Opens Quick check, in the running app if there is one. */
export const QUICK_CHECK_FLAG = '--quick-check';

/** A Linux shell command. An AppImage runs from a temporary mount, so the image is what it names. */
export function quickCheckCommand(): string {
  const program = process.env.APPIMAGE ?? process.execPath;
  return [program, ...(app.isPackaged ? [] : [app.getAppPath()]), QUICK_CHECK_FLAG]
    .map((word) => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}

export class Shortcut {
  /** False when another program has the keys, or the desktop has no global shortcuts. */
  works = true;
  private current: string | null = null;

  constructor(private readonly onPress: () => void) {}

  set(keys: string | null): void {
    if (keys === this.current) return;
    if (this.current) globalShortcut.unregister(this.current);
    this.current = keys;
    this.works = keys === null || globalShortcut.register(keys, this.onPress);
  }
}
