import { beforeEach, describe, expect, it, vi } from 'vitest';
import { setClock } from '../storage/profile';
import { at } from './change-walk';
import { finish, GOOD, yes } from './world';

const NOON = Date.UTC(2026, 0, 15, 12);
const pass = (minutes: number) => vi.setSystemTime(Date.now() + minutes * 60_000);

beforeEach(() => setClock(NOON));

describe('an unused guide', () => {
  it('gives notice twice, and is dropped after twelve hours', async () => {
    const { guide } = await at('portal');
    const news = [];
    for (let minutes = 10; minutes <= 730; minutes += 10) {
      pass(10);
      const heard = await guide.checkIdle();
      if (heard) news.push([minutes, heard]);
    }
    const willDrop = { type: 'will-drop', at: NOON + 12 * 3_600_000 };
    expect(news).toEqual([
      [30, willDrop],
      [660, willDrop],
      [720, { type: 'dropped' }],
    ]);
    expect([guide.secrets, guide.view.dropped]).toEqual([[], 'after-portal']);
  });

  it('hands out no password after a long sleep, even before the clock is checked', async () => {
    const { guide, send } = await at('portal');
    pass(720);
    expect(guide.secrets).toEqual([]);
    await send('next');
    expect(guide.view.step).toBeNull();
  });

  it('counts a look at the password as use', async () => {
    const { guide } = await at('portal');
    pass(700);
    guide.noteRead(guide.view.password!.id);
    pass(700);
    await guide.checkIdle();
    expect(guide.view.step).toBe('portal');
  });
});

describe('after the change', () => {
  it('one more try is offered once, after a quarter of an hour', async () => {
    const { guide, send, password } = await at('checklist');
    const text = password()!;
    await send(finish());
    const offers = [14, 1, 1].map((minutes) => (pass(minutes), guide.memory.checkClock()));
    expect(offers).toEqual([false, true, false]);
    await guide.memory.send({ type: 'open' });
    await guide.memory.send({ type: 'try', text });
    expect(guide.view.memory.answer).toEqual({ result: 'judged', practice: { correct: true } });
  });

  it('the password goes an hour after that', async () => {
    const { guide, send } = await at('checklist');
    await send(finish());
    pass(74);
    expect(guide.secrets).toHaveLength(1);
    pass(1);
    expect([guide.secrets, guide.view.memory.held]).toEqual([[], null]);
  });

  it('a fingerprint tests the memory on a later day, inside the limit on guesses', async () => {
    const { guide, send, password } = await at('confirm', {
      lockout: { attempts: 2, minutes: 30 },
    });
    const right = password()!;
    await send(yes(true), finish());
    pass(3 * 24 * 60);
    await guide.memory.send({ type: 'open' });
    const answers = [];
    for (const text of [right, GOOD, GOOD, right]) {
      await guide.memory.send({ type: 'try', text });
      answers.push(guide.view.memory.answer?.result);
    }
    expect(answers).toEqual(['newest', 'unknown', 'unknown', 'paused']);
  });
});
