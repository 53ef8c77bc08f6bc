import { dialog, screen } from 'electron';
import type { BrowserWindow, BrowserWindowConstructorOptions, WebPreferences } from 'electron';
import type { MessageBoxOptions, Rectangle } from 'electron';
import type { FollowUp, Route } from '../../shared/ipc';
import type { Screen } from '../../shared/state';
import { AppWindow } from './app-window';
import { holdsCentreOf } from './popup-position';

const SIZE = { width: 940, height: 760 };
const SMALLEST = { minWidth: 640, minHeight: 480 };
/** Gives a hidden page time to take a selected password off Linux's middle-click selection. */
const DESTROY_DELAY_MS = 2000;

/** Destroyed soon after it is closed, to save memory. All lasting state is in the main process. */
export class MainWindow extends AppWindow {
  /** Decides whether closing may hide the window now. */
  mayHide: () => Promise<boolean> = () => Promise.resolve(true);
  private route: Route = { screen: 'home' };
  private hasReachedScreen = false;
  private lastPlacement: { bounds: Rectangle; isMaximized: boolean } | null = null;
  private destroyTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly webPreferences: WebPreferences,
    private readonly title: () => string,
  ) {
    super('index.html');
  }

  /** Without a destination, it opens where it was left. */
  open(destination?: Screen, followUp?: FollowUp): void {
    // A screen reader does not announce a window that is hidden and shown again, so make a new one.
    if (this.destroyTimer) this.destroy();
    if (destination) {
      this.route = { screen: destination, followUp };
      this.send('navigate', this.route);
    }
    this.showWhenReady();
  }

  /** Shows a native dialog over the window, and resolves to the index of the chosen button. */
  async showDialog(question: MessageBoxOptions): Promise<number> {
    this.open();
    await this.opened();
    const { window } = this;
    const asked = window
      ? dialog.showMessageBox(window, question)
      : dialog.showMessageBox(question);
    return (await asked).response;
  }

  /** A new page is first sent to `route`. After that, `route` follows the user's navigation. */
  protected acceptRenderedScreen(rendered?: Route): boolean {
    if (!this.hasReachedScreen && rendered?.screen !== this.route.screen) {
      this.send('navigate', this.route);
      return false;
    }
    this.hasReachedScreen = true;
    this.route = rendered ?? this.route;
    return true;
  }

  override hide(): void {
    const { window } = this;
    if (window)
      this.lastPlacement = { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() };
    super.hide();
    clearTimeout(this.destroyTimer);
    this.destroyTimer = setTimeout(() => this.destroy(), DESTROY_DELAY_MS);
  }

  protected override show(window: BrowserWindow): void {
    if (this.lastPlacement?.isMaximized) window.maximize();
    this.lastPlacement = null;
    super.show(window);
  }

  protected override destroy(): void {
    clearTimeout(this.destroyTimer);
    this.destroyTimer = undefined;
    this.hasReachedScreen = false;
    super.destroy();
  }

  protected options(): BrowserWindowConstructorOptions {
    const { webPreferences } = this;
    const common = { ...SMALLEST, title: this.title(), autoHideMenuBar: true, webPreferences };
    const last = this.lastPlacement?.bounds;
    // The display that it was on may have been unplugged.
    if (last && holdsCentreOf(screen.getDisplayMatching(last).bounds, last))
      return { ...common, ...last };
    const { width, height } = screen.getPrimaryDisplay().workAreaSize;
    return { ...common, width: Math.min(SIZE.width, width), height: Math.min(SIZE.height, height) };
  }

  protected afterCrash(wasOpen: boolean): void {
    if (wasOpen) this.open();
  }

  protected override onClose(): void {
    void this.mayHide().then((allowed) => {
      const { window } = this;
      if (!allowed || !window) return;
      if (!window.isFullScreen()) {
        this.hide();
        return;
      }
      // On macOS, hiding in full screen leaves a black desktop behind.
      window.once('leave-full-screen', () => this.hide());
      window.setFullScreen(false);
    });
  }
}
