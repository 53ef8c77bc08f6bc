import { app, dialog } from 'electron';
import { setTimeout as delay } from 'node:timers/promises';
import type { Messages } from '../../shared/messages';
import type { ClipboardService } from '../desktop/clipboard-service';
import { system } from '../desktop/platform';
import type { SettingsStore } from '../storage/settings/settings-store';
import type { MainWindow } from './main-window';

/** Tidying up must not keep the app from quitting. */
const TIDY_UP_MS = 3000;

interface Leavable {
  readonly isRunning: boolean;
  readonly isAtRisk: boolean;
  end(): Promise<void>;
}

/** What closing and quitting must look after. */
interface Belongings {
  clipboard: ClipboardService;
  settings: SettingsStore;
  guides: Record<'change' | 'eduroam', Leavable>;
  messages: () => Messages;
}

interface Question {
  message: string;
  detail: string;
  stay: string;
}

/** A system dialog, since it must work even when the page has crashed. Staying is the default. */
async function wantsToQuit(
  services: Belongings,
  main: MainWindow,
  { message, detail, stay }: Question,
): Promise<boolean> {
  const { common, desktop } = services.messages();
  const { response } = await dialog.showMessageBox(main.window, {
    type: 'question',
    title: common.appName,
    message,
    detail,
    buttons: [stay, desktop.quit],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

export function explainClosingOnce(services: Belongings, main: MainWindow): void {
  main.mayHide = async () => {
    if (services.settings.value.trayExplained) return true;
    void services.settings.set({ trayExplained: true });
    if (!(await wantsToQuit(services, main, services.messages().desktop.closing))) return true;
    app.quit();
    return false;
  };
}

/** Asks first if a new password would be lost, and takes ours off the clipboard. */
export function guardQuitting(services: Belongings, main: MainWindow): void {
  const guides = Object.values(services.guides);
  let isLeaving = false;

  const leave = async (): Promise<void> => {
    const atRisk = (['change', 'eduroam'] as const).find((name) => services.guides[name].isAtRisk);
    if (atRisk) {
      main.open(atRisk);
      if (!(await wantsToQuit(services, main, services.messages().desktop.quitting))) return;
    }
    const ended = Promise.allSettled([
      services.clipboard.clear(),
      ...guides.map((guide) => guide.end()),
    ]);
    await Promise.race([ended.then(() => services.settings.settled()), delay(TIDY_UP_MS)]);
    app.exit(0);
  };

  // Windows sends no `before-quit` at log-off.
  main.window.on('query-session-end', (event) => {
    if (guides.some((guide) => guide.isAtRisk)) event.preventDefault();
    app.quit();
  });
  app.on('before-quit', (event) => {
    const isTidy =
      services.clipboard.state.phase === 'idle' && !guides.some((guide) => guide.isRunning);
    // On macOS, holding up a quit also cancels a log-out.
    if (system === 'mac' && isTidy) {
      app.exit(0);
      return;
    }
    event.preventDefault();
    if (isLeaving) return;
    isLeaving = true;
    void leave().finally(() => (isLeaving = false));
  });
}
