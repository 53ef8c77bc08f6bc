import { expect, it } from 'vitest';
import { guessTime } from '../../../src/shared/guess-time';
import type { Finding, Verdict } from '../../../src/shared/verdict';

const LOCKOUT = { attempts: 20, minutes: 30 };
const verdictOf = (bits: number, ...findings: Finding[]): Verdict => ({
  ok: findings.length === 0,
  findings,
  cautions: [],
  bits,
  length: 12,
});

it.each([
  [verdictOf(22, { code: 'common-password' }), { reason: 'tried-early' }],
  [verdictOf(80, { code: 'no-uppercase' }, { code: 'like-username' }), { reason: 'tried-early' }],
  [verdictOf(80, { code: 'no-uppercase' }), { reason: 'not-passing' }],
  [verdictOf(9, { code: 'common-password' }), { span: { amount: 6, unit: 'hour' } }],
  [verdictOf(80), { span: 'aeons' }],
])('at the login page, %j gives %j', (verdict, time) => {
  expect(guessTime(verdict, 'atLogin', LOCKOUT)).toEqual(time);
});

it('gives the short time after a theft, where the login page has none', () => {
  const known = verdictOf(22, { code: 'common-password' });
  expect(guessTime(known, 'stolen', LOCKOUT)).toEqual({ span: 'instant' });
});
