import { globalShortcut } from 'electron';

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
