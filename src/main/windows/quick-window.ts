import { screen, type Rectangle, type WebPreferences } from 'electron';
import { isWayland, system } from '../desktop/platform';
import { AppWindow } from './app-window';
import { anchorOf, placePopup } from './popup-position';

const SIZE = { width: 470, height: 448 };
/** Pressing the icon blurs the popup before the click arrives; that click must not reopen it. */
const SAME_CLICK_MS = 500;

/** Made ahead of need and then only shown and hidden, so that it opens at once. */
export class QuickWindow extends AppWindow {
  private blurredAt = 0;

  constructor(webPreferences: WebPreferences) {
    super('quick.html', {
      ...SIZE,
      show: false,
      frame: false,
      resizable: false,
      minimizable: false,
      maximizable: false,
      fullscreenable: false,
      skipTaskbar: true,
      alwaysOnTop: true,
      // A panel takes the keyboard, on any desktop, without bringing the main window forward.
      ...(system === 'mac' && { type: 'panel' }),
      webPreferences,
    });
    this.window.on('blur', () => {
      if (!this.window.isVisible()) return;
      this.blurredAt = Date.now();
      this.hide();
    });
  }

  open(icon: Rectangle | null): void {
    const zoom = Math.max(1, this.window.webContents.getZoomFactor());
    const size = { width: Math.round(SIZE.width * zoom), height: Math.round(SIZE.height * zoom) };
    if (isWayland()) {
      // There, an app can neither find the pointer nor place a window.
      this.window.setBounds(size);
    } else {
      const anchor = anchorOf(icon, screen.getCursorScreenPoint());
      const { workArea } = screen.getDisplayNearestPoint(anchor);
      this.window.setBounds(placePopup(anchor, size, workArea));
    }
    this.raise();
  }

  toggle(icon: Rectangle | null): void {
    if (this.window.isVisible()) this.hide();
    else this.open(icon);
  }

  onIconClick(icon: Rectangle | null): void {
    if (Date.now() - this.blurredAt > SAME_CLICK_MS) this.toggle(icon);
  }
}
