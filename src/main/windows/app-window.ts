import { app, BrowserWindow, nativeTheme, type BrowserWindowConstructorOptions } from 'electron';
import type { Notices } from '../../shared/ipc';
import { builtPath } from '../desktop/paths';
import { system } from '../desktop/platform';
import { APP_ORIGIN } from './app-protocol';

const PAGE_BACKGROUND = { light: '#ffffff', dark: '#171a21' };
/** A page that dies again this soon would do so for ever. */
const CRASH_LOOP_MS = 1000;

/** What the main window and the popup share: one page, brought back if it crashes. */
export class AppWindow {
  readonly window: BrowserWindow;
  readonly url: string;
  private lastCrashAt = 0;

  constructor(page: string, options: BrowserWindowConstructorOptions) {
    this.url = `${APP_ORIGIN}/${page}`;
    this.window = new BrowserWindow({
      backgroundColor: PAGE_BACKGROUND[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
      icon: builtPath('icons', 'app.png'),
      ...options,
    });
    this.window.webContents.on('render-process-gone', () => {
      this.blockCapture(false);
      if (Date.now() - this.lastCrashAt > CRASH_LOOP_MS) setImmediate(() => this.load());
      this.lastCrashAt = Date.now();
    });
    this.window.on('blur', () => this.tell('blur', undefined));
    // Closing only hides. Quitting destroys the windows without asking them.
    this.window.on('close', (event) => {
      event.preventDefault();
      this.onClose();
    });
    this.load();
  }

  tell<N extends keyof Notices>(notice: N, payload: Notices[N]): void {
    if (this.window.isDestroyed() || this.window.webContents.isCrashed()) return;
    this.window.webContents.send(notice, payload);
  }

  /** Only while a secret shows, so that a remote helpdesk can see the window. Linux cannot. */
  blockCapture(blocked: boolean, mayHideWindow = true): void {
    if (!this.window.isDestroyed()) this.window.setContentProtection(blocked && mayHideWindow);
    // A revealed field is a text field, which macOS does not shield from key loggers by itself.
    if (system === 'mac') app.setSecureKeyboardEntryEnabled(blocked);
  }

  /** Conceals here and not on the window's event, which macOS also sends when it is covered. */
  hide(): void {
    this.tell('conceal', undefined);
    this.window.hide();
  }

  protected raise(): void {
    if (this.window.webContents.isCrashed()) this.load();
    if (this.window.isMinimized()) this.window.restore();
    this.window.show();
    this.window.focus();
  }

  protected onClose(): void {
    this.hide();
  }

  private load(): void {
    // It rejects only when a quit or another crash cuts the load short.
    if (!this.window.isDestroyed()) this.window.loadURL(this.url).catch(() => undefined);
  }
}
