import { screen } from 'electron';
import type { BrowserWindowConstructorOptions, Rectangle, WebPreferences } from 'electron';
import { isWayland, system } from '../desktop/platform';
import { AppWindow } from './app-window';
import { anchorOf, placePopup } from './popup-position';

const SIZE = { width: 500, height: 440 };
/** Pressing the icon blurs the popup before the click arrives; that click must not reopen it. */
const SAME_CLICK_MS = 500;
/** On Wayland a window loses the focus for a moment when a keyboard is added, as auto-type does. */
const REFOCUS_MS = 200;

/** The Quick check popup. It is created at start and then only shown and hidden, to open at once. */
export class QuickWindow extends AppWindow {
  private blurredAt = 0;

  constructor(private readonly webPreferences: WebPreferences) {
    super('quick.html');
  }

  open(icon: Rectangle | null): void {
    const window = this.prepare();
    const zoom = Math.max(1, window.webContents.getZoomFactor());
    const size = { width: Math.round(SIZE.width * zoom), height: Math.round(SIZE.height * zoom) };
    if (isWayland()) {
      // On Wayland an app can neither find the pointer nor place a window.
      window.setBounds(size);
    } else {
      const anchor = anchorOf(icon, screen.getCursorScreenPoint());
      const { workArea } = screen.getDisplayNearestPoint(anchor);
      window.setBounds(placePopup(anchor, size, workArea));
    }
    this.showWhenReady();
  }

  toggle(icon: Rectangle | null): void {
    if (this.isOpen) this.hide();
    else this.open(icon);
  }

  onIconClick(icon: Rectangle | null): void {
    if (Date.now() - this.blurredAt > SAME_CLICK_MS) this.toggle(icon);
  }

  protected acceptRenderedScreen(): boolean {
    return true;
  }

  protected options(): BrowserWindowConstructorOptions {
    return {
      ...SIZE,
      frame: false,
      resizable: false,
      minimizable: false,
      maximizable: false,
      fullscreenable: false,
      skipTaskbar: true,
      alwaysOnTop: true,
      // A panel takes the keyboard, in any of the Mac's Spaces, without bringing the main window forward.
      ...(system === 'mac' && { type: 'panel' }),
      webPreferences: this.webPreferences,
    };
  }

  protected override onBlur(): void {
    super.onBlur();
    if (!this.window?.isVisible()) return;
    this.blurredAt = Date.now();
    if (isWayland()) setTimeout(() => this.hideUnlessFocused(), REFOCUS_MS);
    else this.hide();
  }

  private hideUnlessFocused(): void {
    if (this.window?.isVisible() && !this.window.isFocused()) this.hide();
  }

  /** Windows announces a log-off only to open windows, so the popup must always exist. */
  protected afterCrash(): void {
    this.prepare();
  }
}
