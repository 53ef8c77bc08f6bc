import { app, nativeTheme, type WebPreferences } from 'electron';
import { watchScreenLock } from '../desktop/screen-lock';
import { Shortcut } from '../desktop/shortcut';
import { AppTray } from '../desktop/tray';
import { startReminder } from '../help/reminder';
import { createHandlers } from '../ipc/handlers';
import { QUICK_CHANNELS } from '../ipc/quick-channels';
import { routeRequests, type Caller } from '../ipc/router';
import type { Services } from '../ipc/services';
import { appState, commonState } from '../ipc/state';
import { explainClosingOnce, guardQuitting } from '../windows/leaving';
import type { MainWindow } from '../windows/main-window';
import { addContextMenu, setApplicationMenu } from '../windows/menus';
import { QuickWindow } from '../windows/quick-window';
import { copyNewPassword } from './copy-new-password';

/** The tray and the popup wait this long after the page has loaded, so the field comes first. */
const BACKGROUND_DELAY_MS = 150;

/** Joins the services to the desktop: windows, tray, shortcut and menus. */
export class DesktopShell {
  private readonly callers: Caller[];
  private readonly shortcut = new Shortcut(() => this.quick?.toggle(this.tray?.bounds ?? null));
  private quick: QuickWindow | null = null;
  private tray: AppTray | null = null;
  private menuLanguage: string | null = null;

  constructor(
    private readonly services: Services,
    private readonly main: MainWindow,
  ) {
    this.callers = [{ window: main, mayAsk: () => true }];
  }

  start(webPreferences: WebPreferences): void {
    const { services, main } = this;
    const handlers = createHandlers(services, {
      commonState: () => commonState(services),
      appState: () => appState(services, this.shortcut.works),
      closeQuickCheck: () => this.quick?.hide(),
      open: (screen) => {
        this.quick?.hide();
        main.open(screen);
      },
    });
    routeRequests(handlers, this.callers);
    addContextMenu(main.window, services.messages);
    explainClosingOnce(services, main);
    guardQuitting(services, main);
    services.changes.subscribe(() => this.render());
    app.on('browser-window-focus', () => void services.clipboard.retryIfStuck());
    main.window.webContents.once('did-stop-loading', () => {
      setTimeout(() => this.startBackground(webPreferences), BACKGROUND_DELAY_MS);
    });
  }

  private startBackground(webPreferences: WebPreferences): void {
    const { services, main } = this;
    if (main.window.isDestroyed()) return;
    const quick = (this.quick = new QuickWindow(webPreferences));
    this.callers.push({ window: quick, mayAsk: (channel) => QUICK_CHANNELS.includes(channel) });
    addContextMenu(quick.window, services.messages);
    const tray: AppTray = new AppTray({
      iconClick: () => quick.onIconClick(tray.bounds),
      quickCheck: () => quick.open(tray.bounds),
      copyNewPassword: () => void copyNewPassword(services, () => main.open('generate')),
      open: (screen) => main.open(screen),
      quit: () => app.quit(),
    });
    this.tray = tray;
    watchScreenLock(() => {
      main.tell('conceal', undefined);
      quick.hide();
    });
    startReminder(services, () => main.open('change'));
    this.render();
    // Loaded now, so that the first keystroke does not wait for the lexicon.
    services.engine();
  }

  private render(): void {
    const { services, tray } = this;
    const { theme, shortcut } = services.settings.value;
    nativeTheme.themeSource = theme;
    if (tray) this.shortcut.set(shortcut);
    if (tray && this.menuLanguage !== services.language()) {
      this.menuLanguage = services.language();
      tray.render(services.messages());
      setApplicationMenu(services.messages());
    }
    this.main.tell('state:app', appState(services, this.shortcut.works));
    this.quick?.tell('state:common', commonState(services));
  }
}
