import { dialog, screen, type MessageBoxOptions, type WebPreferences } from 'electron';
import type { Screen } from '../../shared/state';
import { AppWindow } from './app-window';

const SIZE = { width: 940, height: 760 };
const SMALLEST = { minWidth: 640, minHeight: 480 };

export class MainWindow extends AppWindow {
  /** Decides whether closing may hide the window now. */
  mayHide: () => Promise<boolean> = () => Promise.resolve(true);

  constructor(webPreferences: WebPreferences, title: string, show: boolean) {
    const { workAreaSize } = screen.getPrimaryDisplay();
    super('index.html', {
      width: Math.min(SIZE.width, workAreaSize.width),
      height: Math.min(SIZE.height, workAreaSize.height),
      ...SMALLEST,
      title,
      show,
      autoHideMenuBar: true,
      webPreferences,
    });
  }

  open(destination?: Screen): void {
    if (destination) this.tell('navigate', destination);
    this.raise();
  }

  /** Asks in a dialog of the system's own, over the window. Gives the chosen button. */
  async ask(question: MessageBoxOptions): Promise<number> {
    this.raise();
    return (await dialog.showMessageBox(this.window, question)).response;
  }

  protected override onClose(): void {
    void this.mayHide().then((allowed) => {
      if (!allowed || this.window.isDestroyed()) return;
      if (!this.window.isFullScreen()) {
        this.hide();
        return;
      }
      // On macOS, hiding in full screen leaves a black desktop behind.
      this.window.once('leave-full-screen', () => this.hide());
      this.window.setFullScreen(false);
    });
  }
}
