import { app, nativeTheme, type WebPreferences } from 'electron';
import { setTimeout as delay } from 'node:timers/promises';
import { findAccount } from '../desktop/account';
import { system } from '../desktop/platform';
import { watchScreenLock } from '../desktop/screen-lock';
import { QUICK_CHECK_FLAG, Shortcut } from '../desktop/shortcut';
import { AppTray } from '../desktop/tray';
import { startReminder } from '../help/reminder';
import { createHandlers } from '../ipc/handlers';
import { QUICK_CHANNELS } from '../ipc/quick-channels';
import { routeRequests } from '../ipc/router';
import type { Services } from '../ipc/services';
import { appState, commonState } from '../ipc/state';
import { explainClosingOnce, guardQuitting } from '../ui/quitting';
import { MainWindow } from '../ui/main-window';
import { addContextMenus, setApplicationMenu } from '../ui/menus';
import { QuickWindow } from '../ui/quick-window';
import { preloadEngineOnFocus } from './engine';
import { watchGuides } from './guides';
import { copyFromTray, guidesWithPassword } from './tray-copy';

/** The tray and the popup are created this long after the window has opened, so as not to delay it. */
const BACKGROUND_DELAY_MS = 150;

/** Connects the services to the windows, the tray, the shortcut and the menus. */
export class AppController {
  private readonly main: MainWindow;
  private readonly quick: QuickWindow;
  private readonly shortcut = new Shortcut(() => this.quick.toggle(this.tray?.bounds ?? null));
  private tray: AppTray | null = null;
  /** What the menus were last built from. Building them again would close one that is open. */
  private menuKey: string | null = null;

  constructor(
    private readonly services: Services,
    webPreferences: WebPreferences,
  ) {
    this.main = new MainWindow(webPreferences, () => services.messages().common.appName);
    this.quick = new QuickWindow(webPreferences);
  }

  async start(isHidden: boolean): Promise<void> {
    const { services, main, quick } = this;
    const handlers = createHandlers(services, {
      commonState: () => commonState(services),
      appState: () => appState(services, this.shortcut.works),
      closeQuickCheck: () => quick.hide(),
      open: (screen) => {
        quick.hide();
        main.open(screen);
      },
    });
    routeRequests(handlers, [
      { window: main, mayAsk: () => true },
      { window: quick, mayAsk: (name) => QUICK_CHANNELS.includes(name) },
    ]);
    addContextMenus(services.messages);
    explainClosingOnce(services, main);
    guardQuitting(services, main);
    preloadEngineOnFocus(services.engine);
    services.stateEmitter.subscribe(() => this.render());
    app.on('browser-window-focus', () => void services.clipboard.retryIfStuck());
    // Without a listener, Electron quits when its last window goes.
    app.on('window-all-closed', () => undefined);
    if (!isHidden) this.open(process.argv);
    const first = [main, quick].find(({ isOpen }) => isOpen);
    await first?.opened().then(() => delay(BACKGROUND_DELAY_MS));
    this.startBackground();
  }

  /** Opens the popup if the arguments ask for it, and otherwise the main window. */
  open(commandLine: string[] = []): void {
    if (commandLine.includes(QUICK_CHECK_FLAG)) this.quick.open(this.tray?.bounds ?? null);
    else this.main.open();
  }

  private startBackground(): void {
    const { services, main, quick } = this;
    const tray: AppTray = new AppTray({
      iconClick: () => quick.onIconClick(tray.bounds),
      quickCheck: () => quick.open(tray.bounds),
      copyPassword: (guide) => void copyFromTray(services, guide, (screen) => main.open(screen)),
      open: (screen) => main.open(screen),
      quit: () => app.quit(),
    });
    this.tray = tray;
    watchScreenLock(() => {
      main.send('conceal', undefined);
      quick.hide();
    });
    void findAccount(system, (account) => services.details.signedInAs(account));
    // Must follow the child processes above. A child that is spawned while a page is starting
    // inherits the page's IPC socket, and Electron then cannot notice a crash of that page.
    quick.prepare();
    watchGuides(services, (screen, followUp) => main.open(screen, followUp));
    startReminder(services, () => main.open('change'));
    this.render();
  }

  /** Brings the theme, shortcut, menus and windows up to date with the app's state. */
  private render(): void {
    const { services, tray } = this;
    const { theme, shortcut } = services.settings.value;
    nativeTheme.themeSource = theme;
    if (tray) this.shortcut.set(shortcut);
    const guides = guidesWithPassword(services);
    const menuKey = [services.language(), ...guides].join();
    if (tray && this.menuKey !== menuKey) {
      this.menuKey = menuKey;
      tray.render(services.messages(), guides);
      setApplicationMenu(services.messages());
    }
    if (this.main.window) this.main.send('state:app', appState(services, this.shortcut.works));
    this.quick.send('state:common', commonState(services));
  }
}
