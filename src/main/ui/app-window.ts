import { app, BrowserWindow, nativeTheme, type BrowserWindowConstructorOptions } from 'electron';
import type { MainEvents } from '../../shared/ipc';
import type { Screen } from '../../shared/state';
import { builtPath } from '../desktop/paths';
import { system } from '../desktop/platform';
import { APP_ORIGIN } from './app-protocol';

const PAGE_BACKGROUND = { light: '#ffffff', dark: '#171a21' };
/** A page that dies again this soon would do so for ever. */
const CRASH_LOOP_MS = 3000;
/** A page that never reports is shown all the same, so that the app cannot seem to be gone. */
const GIVE_UP_MS = 15_000;

/**
 * What the main window and the popup share: one page, made at need and again if it crashes.
 *
 * It is shown only once it has loaded and drawn itself. A screen reader that sees a page finish
 * loading starts to read it from the top, loses track of the password field, and speaks the keys.
 */
export abstract class AppWindow {
  window: BrowserWindow | null = null;
  readonly url: string;
  private awaited = new Set<'load' | 'drawing'>();
  private isWanted = false;
  private giveUp: NodeJS.Timeout | undefined;
  private lastCrashAt = 0;

  constructor(page: string) {
    this.url = `${APP_ORIGIN}/${page}`;
  }

  /** True from the moment that it is asked for. */
  get isOpen(): boolean {
    return this.isWanted || (this.window?.isVisible() ?? false);
  }

  tell<N extends keyof MainEvents>(event: N, payload: MainEvents[N]): void {
    const page = this.window?.webContents;
    if (page && !page.isDestroyed() && !page.isCrashed()) page.send(event, payload);
  }

  /** Only while a secret shows, so that a remote helpdesk can see the window. Linux cannot. */
  blockCapture(blocked: boolean, mayHideWindow = true): void {
    this.window?.setContentProtection(blocked && mayHideWindow);
    // A revealed field is a text field, which macOS does not shield from key loggers by itself.
    if (system === 'mac') app.setSecureKeyboardEntryEnabled(blocked);
  }

  /** Conceals here and not on the window's event, which macOS also sends when it is covered. */
  hide(): void {
    this.isWanted = false;
    this.tell('conceal', undefined);
    this.window?.hide();
  }

  /** Makes the window, hidden, unless it is there. */
  prepare(): BrowserWindow {
    return (this.window ??= this.create());
  }

  pageHasDrawn(screen?: Screen): void {
    if (this.arriveAt(screen)) this.finish('drawing');
  }

  protected raise(): void {
    const window = this.prepare();
    this.isWanted = this.awaited.size > 0;
    if (!this.isWanted) this.show(window);
  }

  protected show(window: BrowserWindow): void {
    if (window.isMinimized()) window.restore();
    window.show();
    window.focus();
  }

  protected drop(): void {
    this.blockCapture(false);
    this.window?.destroy();
    this.window = null;
  }

  /** Gives whether the page shows what it should. */
  protected abstract arriveAt(screen?: Screen): boolean;

  protected abstract options(): BrowserWindowConstructorOptions;

  protected abstract afterCrash(wasOpen: boolean): void;

  protected onClose(): void {
    this.hide();
  }

  protected onBlur(): void {
    this.tell('blur', undefined);
  }

  private create(): BrowserWindow {
    const window = new BrowserWindow({
      backgroundColor: PAGE_BACKGROUND[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
      icon: builtPath('icons', 'app.png'),
      show: false,
      ...this.options(),
    });
    window.webContents.once('render-process-gone', () => setImmediate(() => this.recover(window)));
    window.on('blur', () => this.onBlur());
    // On X11 a restored window can have the keyboard without knowing it, and loses the keys.
    if (system === 'linux') window.on('restore', () => window.focus());
    // Closing only hides. Quitting destroys the windows without asking them.
    window.on('close', (event) => {
      event.preventDefault();
      this.onClose();
    });
    window.once('closed', () => {
      if (this.window === window) this.window = null;
    });
    this.awaited = new Set(['load', 'drawing']);
    clearTimeout(this.giveUp);
    this.giveUp = setTimeout(() => this.finish('load', 'drawing'), GIVE_UP_MS);
    window.webContents.once('did-stop-loading', () => this.finish('load'));
    // It rejects only when a quit or a crash cuts the load short.
    window.loadURL(this.url).catch(() => undefined);
    return window;
  }

  private finish(...stages: ('load' | 'drawing')[]): void {
    for (const stage of stages) this.awaited.delete(stage);
    if (this.isWanted) this.raise();
  }

  private recover(crashed: BrowserWindow): void {
    if (crashed !== this.window) return;
    const wasOpen = this.isOpen;
    this.isWanted = false;
    this.drop();
    const isLooping = Date.now() - this.lastCrashAt < CRASH_LOOP_MS;
    this.lastCrashAt = Date.now();
    if (!isLooping) this.afterCrash(wasOpen);
  }
}
