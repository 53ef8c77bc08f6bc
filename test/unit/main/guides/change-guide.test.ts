import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CHANGE_STEPS } from '../../../../src/shared/guides';
import { setClock } from '../storage/profile';
import { at } from './change-walk';
import { ALSO_GOOD, CHOOSE, CUT_FROM_GOOD, finish, GOOD, own, yes } from './world';

it('still has the password after a long visit to the portal', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { send, password } = await at('portal');
  const chosen = password();
  await vi.advanceTimersByTimeAsync(60 * 60_000);
  await send('next');
  expect(chosen).toBeDefined();
  expect(password()).toBe(chosen);
});

describe('choosing', () => {
  it('starts on a passphrase that passes, with no keychain prompt', async () => {
    const { guide, keychain } = await at('choose');
    expect(guide.view).toMatchObject({ source: 'passphrase', verdict: { ok: true } });
    expect(keychain.requests).toEqual([]);
  });

  it('starts on a complex password where no passphrase fits', async () => {
    const { guide } = await at('choose', { account: { minLength: 10, maxLength: 16 } });
    expect(guide.view).toMatchObject({ source: 'complex', verdict: { ok: true } });
  });

  it('swaps one word and leaves the others', async () => {
    const { send, password, guide } = await at('choose');
    const before = password()!.split('-');
    await send({ type: 'swap', position: 2 });
    const changed = password()!
      .split('-')
      .map((word, index) => word !== before[index]);
    expect(changed).toEqual([false, false, true, false, false, false]);
    expect(guide.view.verdict?.ok).toBe(true);
  });

  it('draws again on request, but never an eduroam password', async () => {
    const { send, password } = await at('choose');
    await send({ type: 'pick', source: 'complex' });
    const complex = password();
    expect(complex).toHaveLength(16);
    await send({ type: 'pick', source: 'eduroam' }, 'start');
    expect(password()).toBe(complex);
    await send({ type: 'pick', source: 'complex' });
    expect(password()).not.toBe(complex);
  });

  it.each([
    ['Sommar2024!', 'common-password'],
    ['Kx7mQ', 'too-short'],
    ['', 'too-short'],
    [`${GOOD} `, 'character-not-allowed'],
    [`${GOOD}testuser`, 'like-username'],
  ])('goes no further with %j: %s', async (typed, code) => {
    const { guide, send, codes, details } = await at('choose');
    details.set({ username: 'testuser' });
    await send(...own(typed), 'next');
    expect(guide.view.step).toBe('choose');
    expect(codes()).toContain(code);
  });

  it('checks a generated password against details that were given afterwards', async () => {
    const { guide, send, codes, details, password } = await at('choose');
    details.set({ words: password()!.match(/[A-Za-z]+/g)! });
    await send(CHOOSE);
    expect(guide.view.step).toBe('choose');
    expect(codes()).toContain('personal-info');
  });

  it('compares with a typed eduroam password', async () => {
    const { send, codes } = await at('choose');
    await send(
      { type: 'pick', source: 'own' },
      { type: 'choose', own: GOOD, other: CUT_FROM_GOOD },
    );
    expect(codes()).toEqual(['like-other-password']);
  });

  it('compares with the saved eduroam password', async () => {
    const { send, codes, savedEduroam } = await at('choose');
    await savedEduroam.update(() => ({ password: CUT_FROM_GOOD }));
    await send(...own(GOOD));
    expect(codes()).toEqual(['like-other-password']);
  });

  it('refuses a password that was used before', async () => {
    const { guide, send, codes, history } = await at('choose');
    await history.add(GOOD);
    await send(...own(GOOD));
    expect(guide.view).toMatchObject({ step: 'choose', verdict: { ok: false } });
    expect(codes()).toEqual(['used-before']);
    await send({ type: 'choose', own: ALSO_GOOD });
    expect(guide.view).toMatchObject({ step: 'practise', history: { result: 'new' } });
  });

  it("does not carry one password's history over to the next", async () => {
    const { guide, send, history } = await at('choose');
    await history.add(GOOD);
    await send(...own(GOOD), { type: 'pick', source: 'passphrase' });
    expect(guide.view.history).toEqual({ result: 'none' });
    await send(...own(GOOD), { type: 'choose', own: 'short' });
    expect(guide.view.history).toEqual({ result: 'none' });
  });

  it('spends no history guess on a password that fails anyway', async () => {
    const { send, history, keychain } = await at('choose');
    await history.add(GOOD);
    keychain.requests.length = 0;
    await send(...own('short'));
    expect(keychain.requests).toEqual([]);
  });

  it('goes on during the pause, and says that history was not checked', async () => {
    const { guide, send, history } = await at('choose', { lockout: { attempts: 1, minutes: 30 } });
    await history.add(GOOD);
    await history.compare('a miss');
    await send(...own(GOOD));
    expect(guide.view).toMatchObject({ step: 'practise', history: { result: 'paused' } });
  });

  it('goes on with a locked keychain, and says what was not checked', async () => {
    const { guide, send, history, savedEduroam, keychain } = await at('choose');
    await history.add(GOOD);
    await savedEduroam.update(() => ({ password: CUT_FROM_GOOD }));
    keychain.failWith('locked');
    await send(CHOOSE);
    expect(guide.view).toMatchObject({
      step: 'practise',
      keychainFault: 'locked',
      history: { result: 'fault', fault: 'locked' },
    });
  });
});

describe('a small step from a remembered password', () => {
  it.each([
    ['the last number raised', 'Kx7mQp2vRt10w'],
    ['a character added at the end', `${GOOD}!`],
    ['a character added in front', `!${GOOD}`],
    ["the first letter's case", 'kx7mQp2vRt9w'],
  ])('is warned of once, and not refused: %s', async (_, typed) => {
    const { guide, send, history } = await at('choose');
    await history.add(GOOD);
    await send(...own(typed));
    expect(guide.view).toMatchObject({
      step: 'choose',
      verdict: { ok: true },
      history: { result: 'near' },
    });
    await send({ type: 'choose', own: typed });
    expect(guide.view.step).toBe('practise');
  });

  it('is looked for inside the limit on guesses, and says when it was not', async () => {
    const { guide, send, history, keychain } = await at('choose');
    const misses = () => JSON.parse(keychain.entries.get('history')!).misses;
    await history.add(GOOD);
    const results = [];
    for (const letter of 'ABCDEFGHJK') {
      await send(...own(`${letter}n4zLc8yHd3s`));
      results.push(guide.view.history.result);
      await send('back');
    }
    expect(results).toEqual([
      ...Array(2).fill('new'),
      ...Array(6).fill('not-same'),
      ...Array(2).fill('paused'),
    ]);
    expect(misses()).toBe(20);
  });
});

describe('a forgotten password', () => {
  it('starts the same guide, bound for the reset portal', async () => {
    const { guide, send } = await at('choose');
    await send('cancel', { type: 'reset' }, CHOOSE, 'next');
    expect(guide.view).toMatchObject({ step: 'portal', portal: 'reset' });
    await send('next', yes(), finish(), 'start');
    expect(guide.view.portal).toBe('change');
  });

  it('keeps a password that is already chosen', async () => {
    const { guide, send, password } = await at('confirm');
    const chosen = password();
    await send({ type: 'reset' });
    expect([guide.view.step, guide.view.portal, password()]).toEqual(['portal', 'reset', chosen]);
  });
});

describe('moving', () => {
  it('judges practice without leaving the step', async () => {
    const { guide, send, password, reveal } = await at('practise');
    await send({ type: 'practise', text: password()!.slice(0, 5) });
    expect(guide.view.lesson?.result).toEqual({ correct: false, position: 5, slip: 'unfinished' });
    await send({ type: 'practise', text: reveal(guide.view.lesson?.hint)! });
    expect(guide.view).toMatchObject({ step: 'practise', lesson: { result: { correct: true } } });
  });

  it('goes back through every step with the same password', async () => {
    const { guide, send, password } = await at('checklist');
    const chosen = password();
    for (const step of ['confirm', 'portal', 'practise', 'choose', 'choose']) {
      await send('back');
      expect([guide.view.step, password()]).toEqual([step, chosen]);
    }
  });

  it('keeps a typed password on the way back', async () => {
    const { guide, send, password } = await at('choose');
    await send(...own(GOOD), 'back', CHOOSE);
    expect([guide.view.step, password()]).toEqual(['practise', GOOD]);
  });

  it('ticks and unticks the checklist, and keeps the password only for the last try', async () => {
    const { guide, send } = await at('checklist');
    await send(
      { type: 'tick', item: 'phone', done: true },
      { type: 'tick', item: 'saved', done: true },
      { type: 'tick', item: 'saved', done: true },
      { type: 'tick', item: 'phone', done: false },
    );
    expect(guide.view.ticked).toEqual(['saved']);
    await send(finish());
    expect(guide.view).toMatchObject({ step: null, password: null, ticked: [] });
    expect(guide.secrets).toEqual([guide.memory.password]);
    await guide.memory.send({ type: 'forget' });
    expect(guide.secrets).toEqual([]);
  });

  it.each(CHANGE_STEPS)('gives no password away in its view or a log at %s', async (step) => {
    const { guide, password } = await at(step);
    expect(JSON.stringify(guide.view) + inspect(guide, { depth: 4 })).not.toContain(password());
  });
});

describe('the answer about the portal', () => {
  it.each(['choose', 'practise', 'portal'] as const)('cannot be given at %s', async (step) => {
    const { guide, send, settings, keychain } = await at(step);
    const before = guide.view;
    await send(yes(true), 'refused', finish(true));
    expect(guide.view).toEqual(before);
    expect([settings.value.accounts.staff?.lastChange ?? null, keychain.requests]).toEqual([
      null,
      [],
    ]);
  });

  it('cannot be skipped', async () => {
    const { guide, send } = await at('confirm');
    await send('next', finish());
    expect(guide.view.step).toBe('confirm');
  });

  it('yes records the local day, and no fingerprint without consent', async () => {
    setClock(new Date(2026, 0, 15, 0, 30));
    const { start, keychain } = await at('checklist');
    expect(start().settings.value.accounts.staff?.lastChange ?? null).toBe('2026-01-15');
    expect(keychain.requests).toEqual([]);
  });

  it('yes with consent records a fingerprint, and never the password', async () => {
    const { guide, send, password, history, keychain, settingsPath } = await at('confirm');
    await send(yes(true));
    expect(guide.view).toMatchObject({ step: 'checklist', fingerprint: { status: 'saved' } });
    expect(await history.compare(password()!)).toEqual({ result: 'used' });
    const written = JSON.stringify(keychain.requests) + readFileSync(settingsPath, 'utf8');
    expect(written).not.toContain(password());
  });

  it('yes goes on when the keychain fails, and can be tried again', async () => {
    const { guide, send, keychain } = await at('confirm');
    keychain.failWith('locked');
    await send(yes(true));
    expect(guide.view).toMatchObject({
      step: 'checklist',
      fingerprint: { status: 'not-saved', fault: 'locked' },
    });
    keychain.faults = {};
    await send(yes(true));
    expect(guide.view.fingerprint).toEqual({ status: 'saved' });
  });

  it('a fingerprint that cannot be taken back is told of', async () => {
    const { guide, send, keychain } = await at('confirm');
    await send(yes(true), 'back');
    keychain.failWith('locked');
    await send('refused');
    expect(guide.view.fingerprint).toEqual({ status: 'not-removed', fault: 'locked' });
  });

  it('no records nothing, draws anew, and keeps the refused one within reach', async () => {
    const { guide, send, password, reveal, settings, keychain } = await at('confirm');
    const refused = password();
    await send('refused');
    expect(guide.view).toMatchObject({ step: 'choose', portalRefused: true });
    expect(password()).not.toBe(refused);
    expect(guide.view.earlier.map(reveal)).toEqual([refused]);
    expect([settings.value.accounts.staff?.lastChange ?? null, keychain.requests]).toEqual([
      null,
      [],
    ]);
  });

  it('no takes back a yes that was given by mistake', async () => {
    const { send, settings, keychain } = await at('confirm');
    await settings.set({
      accounts: { staff: { lastChange: '2020-05-04', devicesLeft: [], needsAfterCare: false } },
    });
    await send(yes(true), 'back', yes(true), 'back', 'refused');
    expect(settings.value).toMatchObject({
      accounts: { staff: { lastChange: '2020-05-04' } },
      remembered: [],
    });
    expect(keychain.entries.size).toBe(0);
  });

  it('no leaves a yes to an earlier password standing', async () => {
    const { send, password, history, settings } = await at('confirm');
    const accepted = password()!;
    await send(yes(true), 'back', 'back', 'back', 'back', ...own(GOOD), 'next', 'next', 'refused');
    expect(await history.compare(accepted)).toEqual({ result: 'used' });
    expect(settings.value.accounts.staff?.lastChange ?? null).not.toBeNull();
  });

  it('a second yes without consent removes the fingerprint', async () => {
    const { guide, send, settings, keychain } = await at('confirm');
    await send(yes(true), 'back', yes(false));
    expect(guide.view).toMatchObject({ step: 'checklist', fingerprint: { status: 'none' } });
    expect(keychain.entries.size).toBe(0);
    expect(settings.value.accounts.staff?.lastChange ?? null).not.toBeNull();
  });

  it('its own fingerprint does not count as an earlier use', async () => {
    const { guide, send } = await at('confirm');
    await send(yes(true), 'back', 'back', 'back', 'back', CHOOSE);
    expect(guide.view.step).toBe('practise');
  });
});

describe('cancelling', () => {
  it.each(['choose', 'practise'] as const)('needs no question at %s', async (step) => {
    const { guide, send } = await at(step);
    await send('cancel');
    expect([guide.isRunning, guide.secrets]).toEqual([false, []]);
  });

  it.each(['portal', 'confirm', 'checklist'] as const)('asks first at %s', async (step) => {
    const { guide, send, password } = await at(step);
    const chosen = password();
    await send('cancel', 'cancel');
    expect(guide.view).toMatchObject({ step, askingToCancel: true });
    await send('stay');
    expect([guide.view.askingToCancel, password()]).toEqual([false, chosen]);
    await send('cancel', 'abandon');
    expect([guide.isRunning, guide.secrets]).toEqual([false, []]);
  });

  it('still asks after going back from the portal', async () => {
    const { guide, send } = await at('portal');
    await send('back', 'back', 'cancel');
    expect(guide.view).toMatchObject({ step: 'choose', askingToCancel: true });
  });

  it('works during a keychain prompt, whose late answer moves nothing', async () => {
    const { guide, send, history, keychain } = await at('choose');
    await history.add(GOOD);
    const answer = keychain.showPrompt();
    const waiting = send(CHOOSE);
    await send({ type: 'pick', source: 'complex' });
    expect(guide.view).toMatchObject({ busy: true, source: 'passphrase' });
    await send('cancel', 'start');
    answer();
    await waiting;
    expect(guide.view).toMatchObject({ step: 'choose', busy: false });
  });
});
