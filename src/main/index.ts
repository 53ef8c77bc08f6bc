import { app, dialog, Menu, nativeTheme } from 'electron';
import { wasStartedAtLogin } from './desktop/login-item';
import { introduceApp } from './desktop/platform';
import { registerAppScheme } from './windows/app-protocol';
import { createWindowPreferences, hardenApp } from './windows/hardening';
import { MainWindow } from './windows/main-window';
import { createServices } from './wiring/services';
import { DesktopShell } from './wiring/shell';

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
