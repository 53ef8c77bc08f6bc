import { app, Menu, nativeTheme } from 'electron';
import { logError } from '../shared/log';
import { wasStartedAtLogin } from './desktop/login-item';
import { introduceApp } from './desktop/platform';
import { startLogging } from './diagnostics/logging';
import { registerAppScheme } from './ui/app-protocol';
import { createWindowPreferences, hardenApp } from './ui/hardening';
import { exitWithError } from './app/fatal-error';
import { createServices } from './app/services';
import { DesktopShell } from './app/shell';

async function start(): Promise<void> {
  const [services] = await Promise.all([createServices(), app.whenReady()]);
  nativeTheme.themeSource = services.settings.value.theme;
  const shell = new DesktopShell(services, createWindowPreferences());
  app.on('second-instance', (_event, commandLine) => shell.open(commandLine));
  app.on('activate', () => shell.open());
  await shell.start(wasStartedAtLogin());
}

if (app.requestSingleInstanceLock()) {
  startLogging();
  introduceApp();
  Menu.setApplicationMenu(null);
  registerAppScheme();
  hardenApp();
  start().catch((error: unknown) => {
    logError('app.start-failed', error);
    void exitWithError(error);
  });
} else {
  app.quit();
}
