import { dialog, screen } from 'electron';
import type { BrowserWindow, BrowserWindowConstructorOptions, WebPreferences } from 'electron';
import type { MessageBoxOptions, Rectangle } from 'electron';
import { once } from 'node:events';
import type { Screen } from '../../shared/state';
import { AppWindow } from './app-window';
import { holdsCentreOf } from './popup-position';

const SIZE = { width: 940, height: 760 };
const SMALLEST = { minWidth: 640, minHeight: 480 };
/** A hidden page has this long to tidy up: it takes a selected password off the clipboard. */
const LINGER_MS = 2000;

/** Exists only while it is open. Main holds all that must last, so the page can go. */
export class MainWindow extends AppWindow {
  /** Decides whether closing may hide the window now. */
  mayHide: () => Promise<boolean> = () => Promise.resolve(true);
  private screen: Screen = 'home';
  private isAtScreen = false;
  private place: { bounds: Rectangle; isMaximized: boolean } | null = null;
  private dropping: NodeJS.Timeout | undefined;

  constructor(
    private readonly webPreferences: WebPreferences,
    private readonly title: () => string,
  ) {
    super('index.html');
  }

  /** Without a destination, it opens where it was left. */
  open(destination?: Screen): void {
    // A screen reader is told nothing of a window that is hidden and shown again.
    if (this.dropping) this.drop();
    if (destination) {
      this.screen = destination;
      this.tell('navigate', destination);
    }
    this.raise();
  }

  /** Resolves when a window that is opening is on the screen, or has crashed on the way. */
  async opened(): Promise<void> {
    const { window } = this;
    if (!window || window.isVisible()) return;
    await Promise.race([once(window, 'show'), once(window, 'closed')]);
  }

  /** Asks in a dialog of the system's own, over the window. Gives the chosen button. */
  async ask(question: MessageBoxOptions): Promise<number> {
    this.open();
    await this.opened();
    const { window } = this;
    const asked = window
      ? dialog.showMessageBox(window, question)
      : dialog.showMessageBox(question);
    return (await asked).response;
  }

  /** A new page is first led to the right screen. From then on, it says where the person goes. */
  protected arriveAt(drawn?: Screen): boolean {
    if (!this.isAtScreen && drawn !== this.screen) {
      this.tell('navigate', this.screen);
      return false;
    }
    this.isAtScreen = true;
    this.screen = drawn ?? this.screen;
    return true;
  }

  override hide(): void {
    const { window } = this;
    if (window)
      this.place = { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() };
    super.hide();
    clearTimeout(this.dropping);
    this.dropping = setTimeout(() => this.drop(), LINGER_MS);
  }

  protected override show(window: BrowserWindow): void {
    if (this.place?.isMaximized) window.maximize();
    this.place = null;
    super.show(window);
  }

  protected override drop(): void {
    clearTimeout(this.dropping);
    this.dropping = undefined;
    this.isAtScreen = false;
    super.drop();
  }

  protected options(): BrowserWindowConstructorOptions {
    const { webPreferences } = this;
    const common = { ...SMALLEST, title: this.title(), autoHideMenuBar: true, webPreferences };
    const last = this.place?.bounds;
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
