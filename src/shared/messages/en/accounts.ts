import { hasEduroamPassword } from '../../policy-rules';
import { counted, passage, texts } from '../format';

export const accounts = texts((policy) => {
  const { maxAgeMonths, noticeDays } = policy.administrators;
  const never = hasEduroamPassword(policy)
    ? 'Your password never expires, and nor does your eduroam password.'
    : 'Your password never expires.';
  return {
    legend: 'The accounts that I have',
    keepOne: 'Keep at least one. Tick the new one first.',
    types: {
      staff: passage('Staff', never),
      student: passage('Student', never),
      administrator: passage(
        'System administrator',
        maxAgeMonths === null
          ? never
          : `You must change your password within ${counted(maxAgeMonths, 'month', 'months')}. While it is running, the app reminds you daily from ${counted(noticeDays, 'day', 'days')} before.`,
      ),
      functional: passage(
        'Functional account',
        'It belongs to a role, such as the registrar. As an exception, people in that role may share it.',
      ),
      visitor: passage(
        'Visitor account',
        'Staff can issue one for a short time. As an exception, its password may be written down and given to the visitor.',
      ),
    },
    lastChange: 'When did you last change your administrator password?',
    confirmDate: 'Confirm the date',
    dateHint: 'Year, month and day: YYYY-MM-DD',
    badDate: 'Give a whole date, today or earlier, as YYYY-MM-DD.',
  };
});
