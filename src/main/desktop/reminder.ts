import { powerMonitor } from 'electron';
import { localDay } from '../../shared/dates';
import { noticeDue } from '../guides/expiry';
import type { Services } from '../services';
import { notify } from './notify';

const HOUR_MS = 3_600_000;

/** Tells a system administrator, at most once a day, that the password is about to expire. */
export function startReminder(services: Services, onClick: () => void): void {
  const remindIfDue = (): void => {
    const today = localDay(new Date());
    const expiry = noticeDue(services.settings.value, services.rules.policy, today);
    if (!expiry) return;
    void services.settings.set({ lastNotice: today });
    const { common } = services.messages();
    notify({ title: common.appName, body: common.expiry(expiry), onClick });
  };
  services.changes.subscribe(remindIfDue);
  powerMonitor.on('resume', remindIfDue);
  setInterval(() => services.changes.announce(), HOUR_MS);
  remindIfDue();
}
