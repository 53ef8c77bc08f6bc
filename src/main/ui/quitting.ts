import { app, powerMonitor } from 'electron';
import { setTimeout as delay } from 'node:timers/promises';
import type { Messages } from '../../shared/messages';
import type { Screen } from '../../shared/state';
import type { ClipboardService } from '../desktop/clipboard-service';
import { system } from '../desktop/platform';
import type { SettingsStore } from '../storage/settings/settings-store';
import type { MainWindow } from './main-window';
import { onSessionEnd } from './session-end';

/** Tidying up must not keep the app from quitting. */
const TIDY_UP_MS = 3000;

interface Leavable {
  readonly isRunning: boolean;
  readonly isAtRisk: boolean;
  end(): Promise<void>;
}

/** What closing and quitting must look after. */
interface QuitDependencies {
  clipboard: ClipboardService;
  copied: { readonly secrets: unknown[] };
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
  services: QuitDependencies,
  main: MainWindow,
  { message, detail, stay }: Question,
): Promise<boolean> {
  const { common, desktop } = services.messages();
  const response = await main.ask({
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

export function explainClosingOnce(services: QuitDependencies, main: MainWindow): void {
  main.mayHide = async () => {
    if (services.settings.value.trayExplained) return true;
    void services.settings.set({ trayExplained: true });
    if (!(await wantsToQuit(services, main, services.messages().desktop.closing))) return true;
    app.quit();
    return false;
  };
}

/** Asks first if a new password would be lost, and takes ours off the clipboard. */
export function guardQuitting(services: QuitDependencies, main: MainWindow): void {
  const { clipboard, copied, settings } = services;
  const guides = Object.values(services.guides);
  let isLeaving = false;

  const inTime = (work: Promise<unknown>): Promise<unknown> =>
    Promise.race([work, delay(TIDY_UP_MS)]);

  const exit = async (): Promise<void> => {
    const ended = Promise.allSettled([clipboard.clear(), ...guides.map((guide) => guide.end())]);
    await inTime(ended.then(() => settings.settled()));
    app.exit(0);
  };

  const isConfirmed = (question: Question, screen?: Screen): Promise<boolean> => {
    main.open(screen);
    return wantsToQuit(services, main, question);
  };

  const leave = async (): Promise<void> => {
    const { desktop, secret } = services.messages();
    const { quittingCopied, quittingStuck } = secret.clipboard;
    const atRisk = (['change', 'eduroam'] as const).find((name) => services.guides[name].isAtRisk);
    if (atRisk && !(await isConfirmed(desktop.quitting, atRisk))) return;
    if (copied.secrets.length > 0 && !(await isConfirmed(quittingCopied, 'generate'))) return;
    await inTime(clipboard.clear());
    const isStuck = clipboard.mayHoldSecret && clipboard.state.phase !== 'withdrawn';
    if (!isStuck || (await isConfirmed(quittingStuck))) await exit();
  };

  // Windows sends no `before-quit` at log-off. It asks first, and the answer may still be no.
  onSessionEnd({
    query: (event) => {
      if (guides.some((guide) => guide.isAtRisk)) event.preventDefault();
    },
    end: () => void exit(),
  });
  powerMonitor.on('unlock-screen', () => void clipboard.retryIfStuck());

  app.on('before-quit', (event) => {
    const holdsPassword =
      clipboard.mayHoldSecret || copied.secrets.length > 0 || guides.some((one) => one.isRunning);
    // On macOS, holding up a quit also cancels a log-out.
    if (system === 'mac' && !holdsPassword && settings.isSettled) {
      app.exit(0);
      return;
    }
    event.preventDefault();
    if (isLeaving) return;
    isLeaving = true;
    void leave().finally(() => (isLeaving = false));
  });
}
