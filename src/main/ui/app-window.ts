import { app, BrowserWindow, nativeTheme, type BrowserWindowConstructorOptions } from 'electron';
import { once } from 'node:events';
import type { MainEvents, Route } from '../../shared/ipc';
import { log, logAndReturn } from '../../shared/log';
import { builtPath } from '../desktop/paths';
import { system } from '../desktop/platform';
import { APP_ORIGIN } from './app-protocol';

const PAGE_BACKGROUND = { light: '#ffffff', dark: '#171a21' };
/** A page that crashes twice within this time is not loaded again until someone asks for it. */
const CRASH_LOOP_MS = 3000;
/** After this long the window is shown even if its page has not reported that it has rendered. */
const LOAD_TIMEOUT_MS = 15_000;

type LoadStage = 'load' | 'render';

/**
 * The base of the main window and the popup: one page, created when first needed and after a crash.
 * It is shown only once it has loaded and rendered. A screen reader that sees a page finish loading
 * starts to read it from the top, loses track of the password field, and speaks the keys.
 */
export abstract class AppWindow {
  window: BrowserWindow | null = null;
  readonly url: string;
  private pendingStages = new Set<LoadStage>();
  private isShowPending = false;
  private loadTimeout: NodeJS.Timeout | undefined;
  private lastCrashAt = 0;

  constructor(page: string) {
    this.url = `${APP_ORIGIN}/${page}`;
  }

  /** True while the window is visible, or will be as soon as its page is ready. */
  get isOpen(): boolean {
    return this.isShowPending || (this.window?.isVisible() ?? false);
  }

  /** Resolves when a window that is opening is on the screen, or has crashed on the way. */
  async opened(): Promise<void> {
    const { window } = this;
    if (!window || window.isVisible()) return;
    await Promise.race([once(window, 'show'), once(window, 'closed')]);
  }

  send<N extends keyof MainEvents>(event: N, payload: MainEvents[N]): void {
    const page = this.window?.webContents;
    if (page && !page.isDestroyed() && !page.isCrashed()) page.send(event, payload);
  }

  /**
   * Hides the window from screen capture, except on Linux, which has no such block. Call it only
   * while a password is revealed, so that a remote helpdesk can see the window at other times.
   */
  blockCapture(blocked: boolean, mayHideWindow = true): void {
    this.window?.setContentProtection(blocked && mayHideWindow);
    // A revealed field is a text field, which macOS does not shield from key loggers by itself.
    if (system === 'mac') app.setSecureKeyboardEntryEnabled(blocked);
  }

  /** Sends `conceal` itself, as macOS fires the `hide` event also when a window is merely covered. */
  hide(): void {
    this.isShowPending = false;
    this.send('conceal', undefined);
    this.window?.hide();
  }

  /** Creates the window, hidden, if it does not exist. */
  prepare(): BrowserWindow {
    return (this.window ??= this.create());
  }

  onPageRendered(route?: Route): void {
    if (this.acceptRenderedScreen(route)) this.finishStages('render');
  }

  protected showWhenReady(): void {
    const window = this.prepare();
    this.isShowPending = this.pendingStages.size > 0;
    if (!this.isShowPending) this.show(window);
  }

  protected show(window: BrowserWindow): void {
    if (window.isMinimized()) window.restore();
    window.show();
    window.focus();
  }

  protected destroy(): void {
    this.blockCapture(false);
    this.window?.destroy();
    this.window = null;
  }

  /** Returns whether the page has rendered the screen that it should open on. */
  protected abstract acceptRenderedScreen(route?: Route): boolean;

  protected abstract options(): BrowserWindowConstructorOptions;

  protected abstract afterCrash(wasOpen: boolean): void;

  protected onClose(): void {
    this.hide();
  }

  protected onBlur(): void {
    this.send('blur', undefined);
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
    // On X11 a restored window can get key presses without a focus event, and then ignores them.
    if (system === 'linux') window.on('restore', () => window.focus());
    // Closing only hides. Quitting destroys the windows without asking them.
    window.on('close', (event) => {
      event.preventDefault();
      this.onClose();
    });
    window.once('closed', () => {
      if (this.window === window) this.window = null;
    });
    this.pendingStages = new Set(['load', 'render']);
    clearTimeout(this.loadTimeout);
    this.loadTimeout = setTimeout(() => {
      if (window === this.window && this.pendingStages.size > 0) log('window.never-drawn');
      this.finishStages('load', 'render');
    }, LOAD_TIMEOUT_MS);
    window.webContents.once('did-stop-loading', () => this.finishStages('load'));
    window.loadURL(this.url).catch(logAndReturn('window.load-failed', undefined));
    return window;
  }

  private finishStages(...stages: LoadStage[]): void {
    for (const stage of stages) this.pendingStages.delete(stage);
    if (this.isShowPending) this.showWhenReady();
  }

  private recover(crashed: BrowserWindow): void {
    if (crashed !== this.window) return;
    const wasOpen = this.isOpen;
    this.isShowPending = false;
    this.destroy();
    const isLooping = Date.now() - this.lastCrashAt < CRASH_LOOP_MS;
    this.lastCrashAt = Date.now();
    if (!isLooping) this.afterCrash(wasOpen);
  }
}
