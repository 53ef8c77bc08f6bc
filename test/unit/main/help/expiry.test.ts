import { expect, it } from 'vitest';
import { expiryOf, reminderDue } from '../../../../src/main/help/expiry';
import { BUILT_IN_POLICY } from '../../../../src/policy/built-in';
import { addMonths, isDay, localDay } from '../../../../src/shared/dates';
import { ACCOUNT_TYPES, withAccount, type Settings } from '../../../../src/shared/settings';
import { newProfile } from '../storage/profile';

const dayAfterChange = (days: number) => localDay(new Date(2025, 0, 1 + days));

function person(
  changes: Partial<Settings> = {},
  lastChange: string | null = dayAfterChange(0),
): Settings {
  const { value } = newProfile().start().settings;
  return {
    ...value,
    accountTypes: ['staff', 'administrator'],
    ...withAccount(value, 'administrator', { lastChange }),
    ...changes,
  };
}

it.each([
  [0, 365, false],
  [334, 31, false],
  [335, 30, true],
  [351, 14, true],
  [365, 0, true],
  [400, -35, true],
])('on day %i an administrator has %i days left; notice: %s', (day, daysLeft, soon) => {
  const expiry = { due: '2026-01-01', daysLeft, soon };
  expect(expiryOf(person(), BUILT_IN_POLICY, dayAfterChange(day))).toEqual(expiry);
  expect(reminderDue(person(), BUILT_IN_POLICY, dayAfterChange(day))).toEqual(soon ? expiry : null);
});

it('gives at most one notice a day', () => {
  const told = person({ lastNotice: dayAfterChange(351) });
  expect(reminderDue(told, BUILT_IN_POLICY, dayAfterChange(351))).toBeNull();
  expect(reminderDue(told, BUILT_IN_POLICY, dayAfterChange(352))).toMatchObject({ daysLeft: 13 });
});

it.each(ACCOUNT_TYPES.filter((type) => type !== 'administrator'))('never reminds %s', (type) => {
  for (const day of [351, 365, 2000]) {
    const facts = [person({ accountTypes: [type] }), BUILT_IN_POLICY, dayAfterChange(day)] as const;
    expect([expiryOf(...facts), reminderDue(...facts)]).toEqual([null, null]);
  }
});

it('guesses no date for an administrator who has given none', () => {
  expect(expiryOf(person({}, null), BUILT_IN_POLICY, '2026-01-01')).toBeNull();
});

it("follows IT's policy", () => {
  const policy = { ...BUILT_IN_POLICY, administrators: { maxAgeMonths: 3, noticeDays: 7 } };
  expect(reminderDue(person(), policy, '2025-03-24')).toBeNull();
  expect(reminderDue(person(), policy, '2025-03-25')).toMatchObject({ due: '2025-04-01' });
});

it.each([
  ['2024-02-29', 12, '2025-02-28'],
  ['2023-03-01', 12, '2024-03-01'],
  ['2025-01-31', 1, '2025-02-28'],
  ['2025-12-31', 2, '2026-02-28'],
  ['2025-08-31', 120, '2035-08-31'],
])('%s and %i months is %s', (day, months, expected) => {
  expect(addMonths(day, months)).toBe(expected);
});

it('turns the day at local midnight', () => {
  expect(localDay(new Date(2026, 2, 29, 0, 0))).toBe('2026-03-29');
  expect(localDay(new Date(2026, 2, 29, 23, 59))).toBe('2026-03-29');
});

it.each(['', '2026-02-30', '2026-13-01', '2026-1-5', '15/01/2026', '2026-01-15T10:00'])(
  '%j is no day',
  (text) => expect(isDay(text)).toBe(false),
);
