import { addMonths, daysBetween } from '../../shared/dates';
import type { Policy } from '../../shared/policy';
import { accountOf, type Settings } from '../../shared/settings';
import type { Expiry } from '../../shared/state';

/** Null unless the person has an administrator's account, the only kind whose password expires. */
export function expiryOf(settings: Settings, policy: Policy, today: string): Expiry | null {
  const { lastChange } = accountOf(settings, 'administrator');
  if (!settings.accountTypes.includes('administrator') || lastChange === null) return null;
  const { maxAgeMonths } = policy.administrators;
  if (maxAgeMonths === null) return null;
  const due = addMonths(lastChange, maxAgeMonths);
  const daysLeft = daysBetween(today, due);
  return { due, daysLeft, soon: daysLeft <= policy.administrators.noticeDays };
}

export function reminderDue(settings: Settings, policy: Policy, today: string): Expiry | null {
  const expiry = expiryOf(settings, policy, today);
  return expiry?.soon && settings.lastNotice !== today ? expiry : null;
}
