import { powerMonitor } from 'electron';
import { localDay } from '../../shared/dates';
import type { Messages } from '../../shared/messages';
import type { PolicyInForce } from '../../shared/policy';
import { notify } from '../desktop/notify';
import type { SettingsStore } from '../storage/settings/settings-store';
import { reminderDue } from './expiry';

const HOUR_MS = 3_600_000;

interface ReminderContext {
  settings: SettingsStore;
  policyInForce: PolicyInForce;
  messages: () => Messages;
  stateEmitter: { subscribe(listener: () => void): void; emit(): void };
}

/** Tells a system administrator, at most once a day, that the password is about to expire. */
export function startReminder(services: ReminderContext, onClick: () => void): void {
  const remindIfDue = (): void => {
    const today = localDay(new Date());
    const expiry = reminderDue(services.settings.value, services.policyInForce.policy, today);
    if (!expiry) return;
    void services.settings.set({ lastNotice: today });
    const { common } = services.messages();
    notify({ title: common.appName, body: common.expiry(expiry), onClick });
  };
  services.stateEmitter.subscribe(remindIfDue);
  powerMonitor.on('resume', remindIfDue);
  setInterval(() => services.stateEmitter.emit(), HOUR_MS);
  remindIfDue();
}
