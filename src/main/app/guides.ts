import { powerMonitor } from 'electron';
import { clockTime, weekday } from '../../shared/clock-time';
import { GUIDE_IDLE_HOURS } from '../../shared/guides';
import type { FollowUp } from '../../shared/ipc';
import type { Screen } from '../../shared/state';
import { notify } from '../desktop/notify';
import type { IdleAlert } from '../guides/common/runner';
import type { Services } from '../ipc/services';

const CHECK_EVERY_MS = 30_000;

/**
 * Polls the guides' timers, and notifies when a memory try is due or an idle guide is about to end.
 */
export function watchGuides(
  services: Services,
  open: (screen: Screen, followUp?: FollowUp) => void,
): void {
  const { guides, messages, language } = services;
  const notifyUser = (body: string, onClick: () => void): void =>
    notify({ title: messages().common.appName, body, onClick });

  const describe = (alert: IdleAlert, screen: Screen): string => {
    const { guide, common } = messages();
    if (alert.type === 'dropped') return guide.idle.dropped(GUIDE_IDLE_HOURS);
    const when = [weekday(alert.at, language()), clockTime(alert.at, language())] as const;
    return guide.idle.willDrop(common.screens[screen], ...when);
  };

  // A notification may be clicked after its password has been dropped.
  const openLastTry = (): void => {
    const due = guides.change.laterTries.view.findLast(({ isDue }) => isDue);
    if (due) open('change', { page: 'last-try', account: due.account });
    else open('home');
  };

  const check = async (): Promise<void> => {
    await services.wifi.checkIdle();
    if (guides.change.laterTries.checkClock())
      notifyUser(messages().change.memory.notice, openLastTry);
    for (const name of ['change', 'eduroam'] as const) {
      const alert = await guides[name].runner.checkIdle();
      if (alert)
        notifyUser(describe(alert, name), () => open(alert.type === 'dropped' ? 'home' : name));
    }
  };
  setInterval(() => void check(), CHECK_EVERY_MS);
  powerMonitor.on('resume', () => void check());
}
