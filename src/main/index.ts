import { app, dialog, Menu, nativeTheme } from 'electron';
import { registerAppScheme } from './desktop/app-protocol';
import { createWindowPreferences, hardenApp } from './desktop/hardening';
import { wasStartedAtLogin } from './desktop/login-item';
import { MainWindow } from './desktop/main-window';
import { introduceApp } from './desktop/platform';
import { DesktopShell } from './desktop/shell';
import { createServices } from './services';

async function start(): Promise<void> {
  const [services] = await Promise.all([createServices(), app.whenReady()]);
  nativeTheme.themeSource = services.settings.value.theme;
  const webPreferences = createWindowPreferences();
  const title = services.messages().common.appName;
  const main = new MainWindow(webPreferences, title, !wasStartedAtLogin());
  new DesktopShell(services, main).start(webPreferences);
  app.on('second-instance', () => main.open());
  app.on('activate', () => main.open());
}

if (app.requestSingleInstanceLock()) {
  introduceApp();
  Menu.setApplicationMenu(null);
  registerAppScheme();
  hardenApp();
  start().catch((error: unknown) => {
    dialog.showErrorBox('JU Password Helper could not start', String(error));
    app.exit(1);
  });
} else {
  app.quit();
}
