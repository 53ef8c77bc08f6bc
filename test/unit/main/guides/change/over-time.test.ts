import { beforeEach, describe, expect, it, vi } from 'vitest';
import { systemUptime } from '../../../../../src/main/guides/common/stopwatch';
import { setClock } from '../../storage/profile';
import { GOOD } from '../world';
import { at, fingerprint } from './set-up';

const NOON = Date.UTC(2026, 0, 15, 12);
const DAY_MINUTES = 24 * 60;
const setClockBy = (minutes: number) => vi.setSystemTime(Date.now() + minutes * 60_000);

function pass(uptime: { ms: number }, minutes: number): void {
  uptime.ms += minutes * 60_000;
  setClockBy(minutes);
}

beforeEach(() => setClock(NOON));

describe('an unused guide', () => {
  it('gives notice twice, and is dropped after twelve hours', async () => {
    const { guide, uptime, secrets } = await at('portal');
    const news = [];
    for (let minutes = 10; minutes <= 730; minutes += 10) {
      pass(uptime, 10);
      const heard = await guide.runner.checkIdle();
      if (heard) news.push([minutes, heard]);
    }
    const willDrop = { type: 'will-drop', at: NOON + 12 * 3_600_000 };
    expect(news).toEqual([
      [30, willDrop],
      [660, willDrop],
      [720, { type: 'dropped' }],
    ]);
    expect(secrets.isEmpty).toBe(true);
    expect(guide.view).toMatchObject({ dropped: 'after-portal', isCutShort: true });
  });

  it('counts a look at the password as use', async () => {
    const { guide, send, uptime } = await at('portal');
    pass(uptime, 700);
    await send('show');
    pass(uptime, 700);
    await guide.runner.checkIdle();
    expect(guide.view.step).toBe('portal');
  });
});

it.each([-DAY_MINUTES, DAY_MINUTES])(
  'a clock that is %i minutes wrong, and is then corrected, drops nothing',
  async (error) => {
    const { guide, send } = await at('devices');
    await send('finish', 'start', 'show', 'choose', 'skip');
    const uptime = systemUptime();
    for (const minutes of [error, -error]) {
      setClockBy(minutes);
      expect([await guide.runner.checkIdle(), guide.laterTries.checkClock()]).toEqual([
        null,
        false,
      ]);
      expect(Math.abs(systemUptime() - uptime)).toBeLessThan(3_600_000);
    }
    expect(guide.view).toMatchObject({ step: 'portal', held: [{ isDue: false }] });
  },
);

describe('after the change', () => {
  it('one more try is offered once, after a quarter of an hour', async () => {
    const { guide, send, password, uptime } = await at('devices');
    const text = password()!;
    await send('finish');
    const offers = [14, 1, 1].map(
      (minutes) => (pass(uptime, minutes), guide.laterTries.checkClock()),
    );
    expect(offers).toEqual([false, true, false]);
    expect(await guide.testMemory(text, guide.view.held[0]!.password.id)).toEqual({
      result: 'judged',
      practice: { correct: true },
    });
  });

  it('the password goes an hour after that, at the time that was given', async () => {
    const { guide, send, uptime, secrets } = await at('devices');
    await send('finish');
    expect(guide.view.held[0]?.endsAt).toBe(NOON + 75 * 60_000);
    const isGone = [74, 1].map((minutes) => {
      pass(uptime, minutes);
      guide.laterTries.checkClock();
      return secrets.isEmpty;
    });
    expect(isGone).toEqual([false, true]);
  });

  it('a fingerprint tests the memory on a later day, inside the limit on guesses', async () => {
    const lockout = { attempts: 2, minutes: 30 };
    const { guide, send, password, uptime } = await at('devices', { lockout });
    const right = password()!;
    await send(fingerprint(true), 'finish');
    pass(uptime, 3 * DAY_MINUTES);
    const answers = [];
    for (const text of [right, GOOD, GOOD, right])
      answers.push((await guide.testMemory(text)).result);
    expect(answers).toEqual(['newest', 'unknown', 'unknown', 'paused']);
  });
});
