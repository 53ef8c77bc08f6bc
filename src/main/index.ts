import { app, Menu, nativeTheme } from 'electron';
import { logAndReturn, logError } from '../shared/log';
import { SELF_TEST_EXIT } from '../shared/self-test';
import { wasStartedAtLogin } from './desktop/login-item';
import { configureApp } from './desktop/platform';
import { startLogging } from './diagnostics/logging';
import { registerAppScheme } from './ui/app-protocol';
import { createWindowPreferences, hardenApp } from './ui/hardening';
import { exitWithError } from './app/fatal-error';
import { createServices } from './app/services';
import { AppController } from './app/controller';

const SELF_TEST_SWITCH = 'self-test';

async function start(): Promise<void> {
  const [services] = await Promise.all([createServices(), app.whenReady()]);
  nativeTheme.themeSource = services.settings.value.theme;
  const controller = new AppController(services, createWindowPreferences());
  app.on('second-instance', (_event, commandLine) => controller.open(commandLine));
  app.on('activate', () => controller.open());
  await controller.start(wasStartedAtLogin());
}

function prepare(): void {
  startLogging();
  configureApp();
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
