import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { expiryOf } from '../../../../../src/main/help/expiry';
import { withAccount } from '../../../../../src/shared/settings';
import { setClock } from '../../storage/profile';
import { GOOD } from '../world';
import { at, fingerprint, newGuide, own, start, STEPS, type Action } from './set-up';

const attempts = (...texts: string[]): Action[] =>
  texts.map((text) => ({ type: 'practise', text }));

describe('practice', () => {
  it('is three parts and then the whole, each repeated only after a slip', async () => {
    const { guide, send } = await at('choose');
    await send(...own(GOOD), ...attempts('Kx7m', 'Qp3v'));
    expect(guide.view.round).toMatchObject({ part: 2, result: { position: 2, slip: 'wrong' } });
    await send(...attempts('Qp2v', 'Rt9w', 'Kx7m'));
    expect(guide.view.round).toMatchObject({ part: null, result: { slip: 'unfinished' } });
    await send(...attempts(GOOD));
    expect(guide.view.step).toBe('portal');
  });

  it('keeps the phrase and the round through Back and a look at another kind', async () => {
    const { guide, send, password } = await at('practise');
    const phrase = password()!;
    const words = phrase.split('-');
    await send(...attempts(words.slice(0, 2).join('-'), words.slice(2, 4).join('-')));
    await send('back', { type: 'pick', source: 'complex' }, 'show', 'choose', 'back');
    await send({ type: 'pick', source: 'passphrase' }, 'show', 'choose');
    expect([password(), guide.view.round?.part]).toEqual([phrase, 3]);
  });
});

describe('moving', () => {
  it('goes back through every step with the same password', async () => {
    const { guide, send, password } = await at('devices');
    const chosen = password();
    for (const step of ['portal', 'practise', 'choose', 'choose']) {
      await send('back');
      expect([guide.view.step, password()]).toEqual([step, chosen]);
    }
  });

  it('keeps a typed password on the way back', async () => {
    const { guide, send, password } = await at('choose');
    await send(...own(GOOD), 'back', 'choose');
    expect([guide.view.step, password()]).toEqual(['practise', GOOD]);
  });

  it('holds the password after Finish for the later try only', async () => {
    const { guide, send, secrets } = await at('devices');
    await send('finish');
    expect(guide.view).toMatchObject({ step: null, done: 'staff', held: [{ account: 'staff' }] });
    expect([secrets.earlier, secrets.guideAtRisk]).toEqual([[], null]);
    guide.laterTries.forget('staff');
    expect(secrets.isEmpty).toBe(true);
  });

  it.each(STEPS)('gives no password away in its view or a log at %s', async (step) => {
    const { guide, password } = await at(step);
    expect(JSON.stringify(guide.view) + inspect(guide, { depth: 8 })).not.toContain(password());
  });

  it('offers the tray its password once that is seen', async () => {
    const { send, secrets, password } = await at('choose');
    expect(secrets.guides[0]?.password).toBeNull();
    await send('show', 'choose', 'skip');
    expect(secrets.guides[0]?.password?.reveal()).toBe(password());
  });
});

describe('the answer about the portal', () => {
  it.each(['choose', 'practise'] as const)('cannot be given at %s', async (step) => {
    const { guide, send, settings, keychain } = await at(step);
    const before = guide.view;
    await send('accepted', 'refused', fingerprint(true), 'finish');
    expect(guide.view).toEqual(before);
    expect([settings.value.accounts, keychain.requests]).toEqual([{}, []]);
  });

  it('cannot be skipped, and until it comes a restart says that the change was cut short', async () => {
    const { guide, send, start: restart } = await at('portal');
    await send('skip', 'finish');
    expect(guide.view).toMatchObject({ step: 'portal', isCutShort: false });
    expect(restart().settings.value.underWay).toEqual(['change']);
    await send('accepted');
    expect(restart().settings.value.underWay).toEqual([]);
  });

  it('yes records the local day and the devices, and no fingerprint without consent', async () => {
    setClock(new Date(2026, 0, 15, 0, 30));
    const { start: restart, keychain } = await at('devices');
    expect(restart().settings.value.accounts.staff).toMatchObject({
      lastChange: '2026-01-15',
      devicesLeft: ['computer', 'phone', 'saved'],
    });
    expect(keychain.requests).toEqual([]);
  });

  it('lists eduroam among the devices where it takes the account password', async () => {
    const { account } = await at('devices', { eduroam: { separate: false } });
    expect(account().devicesLeft).toContain('eduroam');
  });

  it('no records nothing, and the same password can be tried again', async () => {
    const { guide, send, password, settings } = await at('portal');
    const chosen = password();
    await send('open-portal', 'refused');
    expect([guide.view.visit, settings.value.accounts]).toEqual(['refused', {}]);
    await send('retry', 'accepted');
    expect([guide.view.step, password()]).toEqual(['devices', chosen]);
  });

  it('or another is drawn, and the refused one stays within reach, also after Finish', async () => {
    const { guide, send, password, reveal, earlier } = await at('portal');
    const refused = password();
    await send('refused', 'another');
    expect(password()).not.toBe(refused);
    expect(guide.view.earlier.map(reveal)).toEqual([refused]);
    await send('show', 'choose', 'skip', 'accepted', 'finish');
    expect(earlier()).toEqual([refused]);
  });

  it('Back takes back a yes that was given by mistake', async () => {
    const { guide, send, settings, keychain, account } = await at('portal');
    await settings.set(withAccount(settings.value, 'staff', { lastChange: '2020-05-04' }));
    await send('accepted', fingerprint(true), 'back');
    expect(account()).toMatchObject({ lastChange: '2020-05-04', devicesLeft: [] });
    expect([keychain.entries.size, settings.value.underWay]).toEqual([0, ['change']]);
    await send('back', 'back', 'choose');
    expect(guide.view.step).toBe('practise');
  });
});

describe('the fingerprint', () => {
  it('is saved on request, and never the password', async () => {
    const { send, password, history, keychain, settingsPath } = await at('devices');
    await send(fingerprint(true));
    expect(await history.compare(password()!)).toEqual({ result: 'used' });
    const written = JSON.stringify(keychain.requests) + readFileSync(settingsPath, 'utf8');
    expect(written).not.toContain(password());
  });

  it('is saved unasked for someone who keeps them, and unticking removes only it', async () => {
    const { guide, send, password, history } = await at('portal');
    await history.add(GOOD);
    await send('accepted');
    expect(guide.view).toMatchObject({ wantsFingerprint: true, fingerprint: { status: 'saved' } });
    await send(fingerprint(false));
    const found = [await history.compare(password()!), await history.compare(GOOD)];
    expect(found).toEqual([{ result: 'new' }, { result: 'used' }]);
  });

  it('can be tried again after a failure, and one that cannot be taken back is told of', async () => {
    const { guide, send, keychain } = await at('devices');
    keychain.failWith('locked');
    await send(fingerprint(true));
    expect(guide.view.fingerprint).toEqual({ status: 'not-saved', fault: 'locked' });
    keychain.faults = {};
    await send(fingerprint(true));
    expect(guide.view.fingerprint).toEqual({ status: 'saved' });
    keychain.failWith('locked');
    await send('back');
    expect(guide.view.fingerprint).toEqual({ status: 'not-removed', fault: 'locked' });
  });

  it('that fails after Finish is still told of', async () => {
    const { guide, send, keychain } = await at('devices');
    keychain.failWith('locked');
    await Promise.all([send(fingerprint(true)), send('finish')]);
    expect(guide.view).toMatchObject({ step: null, fingerprint: { status: 'not-saved' } });
  });

  it('is not called saved while it is being made, or if making it throws', async () => {
    const { guide, send, history } = await at('devices');
    vi.spyOn(history, 'add').mockRejectedValue(new RangeError('out of memory'));
    const saving = send(fingerprint(true));
    expect(guide.view.fingerprint.status).toBe('working');
    await saving;
    expect(guide.view.fingerprint.status).toBe('unsure');
  });

  it('is never saved under a policy with no history', async () => {
    const { send, keychain } = await at('devices', { history: { depth: 0 } });
    await send(fingerprint(true));
    expect(keychain.requests).toEqual([]);
  });
});

it("asks someone with several accounts which one, and leaves the others' dates alone", async () => {
  setClock(new Date(2026, 11, 24, 12));
  const { guide, send, settings, policy, account } = await at('portal');
  await settings.set({
    accountTypes: ['administrator', 'functional'],
    ...withAccount(settings.value, 'administrator', { lastChange: '2026-01-05' }),
  });
  await send('accepted');
  expect(guide.view.step).toBe('account');
  await send({ type: 'accepted', account: 'functional' });
  expect(account('functional').devicesLeft).toContain('colleagues');
  expect(expiryOf(settings.value, policy, '2026-12-24')?.daysLeft).toBe(12);
});

describe('a forgotten password', () => {
  it('starts the same guide, bound for the reset portal', async () => {
    const { guide, send } = newGuide();
    await send(start('forgotten'), 'start', 'show', 'choose', 'skip');
    expect(guide.view).toMatchObject({ step: 'portal', portal: 'reset' });
    await send('accepted', 'finish', 'start');
    expect(guide.view.portal).toBe('change');
  });

  it('keeps a password that is already chosen', async () => {
    const { guide, send, password } = await at('portal');
    const chosen = password();
    await send('open-portal', start('forgotten'));
    expect(guide.view).toMatchObject({ step: 'portal', portal: 'reset', visit: 'unopened' });
    expect(password()).toBe(chosen);
  });
});

describe('a password that was given away', () => {
  it('is changed first; practice, after-care and devices follow', async () => {
    const { guide, send, account } = newGuide();
    const steps = [];
    for (const action of [start('given-away'), 'accepted', 'skip'] as const) {
      await send(action);
      steps.push(guide.view.step);
    }
    expect([steps, account().needsAfterCare]).toEqual([['portal', 'practise', 'after-care'], true]);
    await send({ type: 'after-care', isDone: true });
    expect([guide.view.step, account().needsAfterCare]).toEqual(['devices', false]);
  });

  it('keeps after-care that is left for later', async () => {
    const { send, start: restart } = newGuide();
    await send(
      start('given-away'),
      'accepted',
      'skip',
      { type: 'after-care', isDone: false },
      'finish',
    );
    expect(restart().settings.value.accounts.staff?.needsAfterCare).toBe(true);
  });

  it('still gets its after-care when a later run finishes the change, also after Back', async () => {
    const { guide, send, uptime, account, settings } = newGuide();
    await send(start('given-away'));
    uptime.ms += 13 * 3_600_000;
    await guide.runner.checkIdle();
    await send('start', 'show', 'choose', 'skip', 'accepted', 'back');
    expect([account().needsAfterCare, settings.value.isGivenAway]).toEqual([false, true]);
    await send('accepted');
    expect([account().needsAfterCare, settings.value.isGivenAway]).toEqual([true, false]);
  });

  it('leaves no after-care to a later change if it was cancelled', async () => {
    const { send, account } = newGuide();
    await send(start('given-away'), 'cancel', 'abandon');
    await send('start', 'show', 'choose', 'skip', 'accepted');
    expect(account()).toMatchObject({ lastChange: expect.any(String), needsAfterCare: false });
  });

  it.each(STEPS)("never reuses the guide's own password, from %s", async (step) => {
    const { guide, send, password } = await at(step);
    const before = password();
    await send(start('given-away'));
    const fresh = password();
    await send(start('given-away'), 'start');
    expect([guide.view.step, password()]).toEqual(['portal', fresh]);
    expect(fresh).not.toBe(before);
  });
});

describe('cancelling', () => {
  it('before the portal asks nothing, and keeps what was shown', async () => {
    const { guide, send, password, earlier } = await at('practise');
    const shown = password();
    await send('cancel');
    expect([guide.view.step, earlier()]).toEqual([null, [shown]]);
  });

  it('asks from the portal step on, also after going back', async () => {
    const { guide, send, password, secrets, settings } = await at('portal');
    const chosen = password();
    await send('abandon', 'back', 'back', 'cancel');
    expect(guide.view).toMatchObject({ step: 'choose', question: 'cancel' });
    await send('stay');
    expect([guide.view.question, password()]).toEqual([null, chosen]);
    await send('cancel', 'abandon');
    expect([secrets.isEmpty, settings.value.underWay]).toEqual([true, []]);
  });
});
