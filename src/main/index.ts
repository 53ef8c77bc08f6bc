import { app, Menu, nativeTheme } from 'electron';
import { logAndReturn, logError } from '../shared/log';
import { SELF_TEST_EXIT } from '../shared/self-test';
import { wasStartedAtLogin } from './desktop/login-item';
import { introduceApp } from './desktop/platform';
import { startLogging } from './diagnostics/logging';
import { registerAppScheme } from './ui/app-protocol';
import { createWindowPreferences, hardenApp } from './ui/hardening';
import { exitWithError } from './app/fatal-error';
import { createServices } from './app/services';
import { DesktopShell } from './app/shell';

const SELF_TEST_SWITCH = 'self-test';

async function start(): Promise<void> {
  const [services] = await Promise.all([createServices(), app.whenReady()]);
  nativeTheme.themeSource = services.settings.value.theme;
  const shell = new DesktopShell(services, createWindowPreferences());
  app.on('second-instance', (_event, commandLine) => shell.open(commandLine));
  app.on('activate', () => shell.open());
  await shell.start(wasStartedAtLogin());
}

function prepare(): void {
  startLogging();
  introduceApp();
  Menu.setApplicationMenu(null);
  registerAppScheme();
  hardenApp();
}

if (app.commandLine.hasSwitch(SELF_TEST_SWITCH)) {
  prepare();
  void import('./app/self-test-command')
    .then(({ runSelfTestCommand }) =>
      runSelfTestCommand(app.commandLine.getSwitchValue(SELF_TEST_SWITCH)),
    )
    .catch(logAndReturn('self-test.failed', SELF_TEST_EXIT.notRun))
    .then((status) => app.exit(status));
} else if (app.requestSingleInstanceLock()) {
  prepare();
  start().catch((error: unknown) => {
    logError('app.start-failed', error);
    void exitWithError(error);
  });
} else {
  app.quit();
}
