import { app, powerMonitor } from 'electron';
import { setTimeout as delay } from 'node:timers/promises';
import type { GuideName } from '../../shared/guides';
import type { Messages } from '../../shared/messages';
import type { Screen } from '../../shared/state';
import type { ClipboardService } from '../desktop/clipboard-service';
import { system } from '../desktop/platform';
import type { SettingsStore } from '../storage/settings/settings-store';
import type { MainWindow } from './main-window';
import { onSessionEnd } from './session-end';

/** Tidying up must not keep the app from quitting. */
const TIDY_UP_MS = 3000;

/** What closing and quitting must look after. */
interface QuitDependencies {
  clipboard: ClipboardService;
  secrets: {
    readonly guideAtRisk: GuideName | null;
    readonly earlier: readonly unknown[];
    readonly isEmpty: boolean;
    close(): Promise<void>;
  };
  settings: SettingsStore;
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
  offersQuit = true,
): Promise<boolean> {
  const { common, desktop } = services.messages();
  const response = await main.showDialog({
    type: 'question',
    title: common.appName,
    message,
    detail,
    buttons: offersQuit ? [stay, desktop.quit] : [stay],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

/** The most serious thing that quitting would lose, and the screen that shows it. */
function lossOf({ secrets, messages }: QuitDependencies): (Question & { screen: Screen }) | null {
  const { desktop, secret } = messages();
  if (secrets.guideAtRisk) return { ...desktop.quitting, screen: secrets.guideAtRisk };
  if (secrets.earlier.length === 0) return null;
  return { ...secret.clipboard.quittingEarlier, screen: 'generate' };
}

export function explainClosingOnce(services: QuitDependencies, main: MainWindow): void {
  main.mayHide = async () => {
    if (services.settings.value.trayExplained) return true;
    void services.settings.set({ trayExplained: true });
    // Where quitting needs a question of its own, offering it here would mean asking twice.
    const offersQuit = lossOf(services) === null;
    const { closing } = services.messages().desktop;
    if (!(await wantsToQuit(services, main, closing, offersQuit))) return true;
    app.quit();
    return false;
  };
}

/** Asks if a password would be lost, and then clears the clipboard. If that fails, it says so. */
export function guardQuitting(services: QuitDependencies, main: MainWindow): void {
  const { clipboard, secrets, settings } = services;
  let isLeaving = false;

  const inTime = (work: Promise<unknown>): Promise<unknown> =>
    Promise.race([work, delay(TIDY_UP_MS)]);

  const exit = async (): Promise<void> => {
    const ended = Promise.allSettled([clipboard.clear(), secrets.close()]);
    await inTime(ended.then(() => settings.settled()));
    app.exit(0);
  };

  const isStuck = (): boolean => clipboard.mayHoldSecret && clipboard.state.phase !== 'withdrawn';

  const leave = async (): Promise<void> => {
    const stuck = services.messages().secret.clipboard.quittingStuck;
    const loss = lossOf(services);
    // Someone who stays may be about to paste, so the clipboard is cleared only after the answer.
    const warnsOfClipboard = loss !== null && clipboard.state.phase === 'not-cleared';
    if (loss) {
      const warning = warnsOfClipboard ? `\n\n${stuck.message} ${stuck.detail}` : '';
      main.open(loss.screen);
      if (!(await wantsToQuit(services, main, { ...loss, detail: loss.detail + warning }))) return;
    }
    await inTime(clipboard.clear());
    if (warnsOfClipboard || !isStuck() || (await wantsToQuit(services, main, stuck))) await exit();
  };

  // Windows sends no `before-quit` at log-off. It sends a query, after which the log-off may still
  // be cancelled, and then `session-end`.
  onSessionEnd({
    query: (event) => {
      if (secrets.guideAtRisk) event.preventDefault();
    },
    end: () => void exit(),
  });
  powerMonitor.on('unlock-screen', () => void clipboard.retryIfStuck());

  app.on('before-quit', (event) => {
    const holdsPassword = clipboard.mayHoldSecret || !secrets.isEmpty;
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
