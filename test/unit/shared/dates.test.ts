import { expect, it } from 'vitest';
import { readDay } from '../../../src/shared/dates';

it.each(['2026-03-04', ' 2026-3-4 ', '2026/03/04', '2026.3.04', '2026 03 04', '20260304'])(
  'reads %j',
  (text) => expect(readDay(text)).toBe('2026-03-04'),
);

// Day first and month first cannot be told apart, so neither is guessed.
it.each(['', '03/04/2026', '26-03-04', '2026-02-30', '2026-03', '202634', 'i går'])(
  'refuses %j',
  (text) => expect(readDay(text)).toBeNull(),
);
