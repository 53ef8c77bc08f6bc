import { mkdirSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { EduroamGuide } from '../../../../../src/main/guides/eduroam';
import type { Situation } from '../../../../../src/main/guides/eduroam/state';
import { Secret } from '../../../../../src/main/secrets/secret';
import type { EduroamRequest } from '../../../../../src/shared/ipc';
import type { Policy } from '../../../../../src/shared/policy';
import { CUT_FROM_GOOD, GOOD, GOOD_EDUROAM, newWorld } from '../world';

type Action = EduroamRequest | 'choose' | 'next' | 'back' | 'refused' | 'cancel' | 'abandon';

const RETURNING: Situation = { isReturning: true, hasSettings: true, needsProfile: false };
const NEWCOMER: Situation = { isReturning: false, hasSettings: false, needsProfile: true };

const start = (occasion: 'first' | 'changed' | null = 'changed'): Action => ({
  type: 'start',
  occasion,
});
const own = (password: string): Action[] => [
  { type: 'pick', source: 'own' },
  { type: 'choose', own: password },
];
const compare = (text: string): Action => ({ type: 'compare', text });
const yes = (remember = false): Action => ({ type: 'accepted', remember });
const keep = (isWanted = true): Action => ({ type: 'keep', isWanted });
const finish = (isConfirmed = false): Action => ({ type: 'finish', isConfirmed });
const PHONE_DONE: Action = { type: 'device-done', target: 'android' };
const TO_PORTAL = [start(), 'choose'] as const;

function setUp({ policy = undefined as Partial<Policy> | undefined, situation = RETURNING } = {}) {
  const world = newWorld(policy);
  const { context, keychain } = world;
  const guide = new EduroamGuide({ ...context, situation: async () => situation });
  const reveal = (ref?: { id: number } | null) => context.secrets.find(ref?.id ?? 0)?.reveal();
  return {
    ...world,
    guide,
    reveal,
    password: () => reveal(guide.view.password),
    codes: () => guide.view.verdict?.findings.map(({ code }) => code),
    saved: () => JSON.parse(keychain.entries.get('eduroam') ?? '{}').password,
    saveOld: () => context.savedEduroam.replace({ password: GOOD_EDUROAM }),
    async send(...actions: readonly Action[]) {
      for (const action of actions) {
        await guide.send(typeof action === 'string' ? { type: action } : action);
      }
    },
  };
}

describe('choosing', () => {
  it.each([
    [{ length: 7 }, 7, 7],
    [{ length: 16 }, 16, 16],
    [{ minLength: 8, maxLength: 12 }, 8, 12],
  ])('offers a password of the length in %j', async (eduroam, min, max) => {
    const { guide, send, password } = setUp({ policy: { eduroam } });
    await send(start());
    expect(guide.view).toMatchObject({ source: 'eduroam', verdict: { ok: true } });
    expect(password()!.length).toBeGreaterThanOrEqual(min);
    expect(password()!.length).toBeLessThanOrEqual(max);
  });

  it('goes no further with one character too many, or with another kind of password', async () => {
    const { guide, send, codes } = setUp();
    await send(start(), ...own(`${GOOD_EDUROAM}x`));
    expect([guide.view.step, codes()]).toEqual(['choose', ['too-long']]);
    await send({ type: 'pick', source: 'passphrase' }, 'choose');
    expect(guide.view.step).toBe('choose');
  });
});

describe('the comparison with the account password', () => {
  it('cannot be skipped for a typed password', async () => {
    const { guide, send } = setUp();
    await send(start(), ...own(GOOD_EDUROAM), 'next', compare(''), yes());
    expect(guide.view.step).toBe('distinct');
    await send(compare(GOOD));
    expect(guide.view).toMatchObject({ step: 'portal', hasAccountPassword: true });
  });

  it.each([
    [{ length: 7 }, CUT_FROM_GOOD],
    [{ length: GOOD.length }, GOOD],
  ])('under %j, sends back %s', async (eduroam, typed) => {
    const { guide, send, codes } = setUp({ policy: { eduroam } });
    await send(start(), ...own(typed), compare(GOOD));
    expect([guide.view.step, codes()]).toEqual(['choose', ['like-other-password']]);
  });

  it('replaces a generated password that is too alike by chance', async () => {
    const { guide, send, password } = setUp();
    await send(start());
    const first = password();
    await send({ type: 'choose', other: `${GOOD}${first}` });
    expect(guide.view).toMatchObject({ step: 'choose', wasTooAlike: true, verdict: { ok: true } });
    expect(password()).not.toBe(first);
    await send('choose');
    expect(guide.view).toMatchObject({ step: 'portal', wasTooAlike: false });
  });

  it('goes on with the account password that was given on Check', async () => {
    const { guide, send, codes } = setUp();
    const candidate = { source: 'own', secret: new Secret(GOOD_EDUROAM), verdict: null } as const;
    await guide.propose(candidate, GOOD);
    await send({ type: 'choose', own: CUT_FROM_GOOD });
    expect([guide.view.step, codes()]).toEqual(['choose', ['like-other-password']]);
  });

  it('never shows or stores the account password, and drops it at the end', async () => {
    const { guide, send, keychain, context } = setUp();
    await send(start(), ...own(GOOD_EDUROAM), compare(GOOD), yes(true));
    expect(context.secrets.findByText(GOOD)).toBeUndefined();
    await send(finish(), start());
    expect(JSON.stringify(keychain.requests)).not.toContain(GOOD);
    expect(guide.view.hasAccountPassword).toBe(false);
  });
});

describe('before the portal', () => {
  it('asks whether it is a first time only if neither the start page nor the audit told', async () => {
    const returning = setUp();
    await returning.send(start(null), 'choose');
    expect(returning.guide.view).toMatchObject({ step: 'portal', occasion: 'changed' });

    const { guide, send } = setUp({ situation: { ...NEWCOMER, hasSettings: true } });
    await send(start(null), 'choose');
    expect(guide.view).toMatchObject({ step: 'occasion', occasion: null });
    await send({ type: 'occasion', occasion: 'first' });
    expect(guide.view).toMatchObject({ step: 'portal', occasion: 'first' });
  });

  it('says once that the settings are missing, while cancelling still loses nothing', async () => {
    const { guide, send, settings } = setUp({ situation: NEWCOMER });
    await send(start('first'), 'choose');
    expect([guide.view.step, guide.runner.guide.isAtRisk]).toEqual(['settings', false]);
    expect(settings.value.underWay).toEqual([]);
    await send('next', 'back', 'choose');
    expect(guide.view.step).toBe('portal');
  });

  it.each([
    ['first', false, 'settings'],
    ['changed', true, 'settings'],
    ['changed', false, 'portal'],
  ] as const)('with no settings: %s, profile needed: %s', async (occasion, needsProfile, step) => {
    const { guide, send } = setUp({ situation: { ...NEWCOMER, needsProfile } });
    await send(start(occasion), 'choose');
    expect(guide.view.step).toBe(step);
  });
});

describe('after the portal', () => {
  it('offers to connect only with a password that the portal has accepted', async () => {
    const { guide, send, password } = setUp();
    await send(...TO_PORTAL);
    expect(guide.accepted).toBeNull();
    await send(yes());
    expect(guide.accepted?.reveal()).toBe(password());
  });

  it('leaves word of a change that is cut short, and then of the devices, for the next start', async () => {
    const { send, start: restart } = setUp();
    await send(...TO_PORTAL);
    expect(restart().settings.value).toMatchObject({ underWay: ['eduroam'], eduroamDevices: null });
    await send(yes(), PHONE_DONE, { type: 'postpone' });
    expect(restart().settings.value).toMatchObject({
      underWay: [],
      eduroamDevices: { occasion: 'changed', done: ['android'] },
    });
    await send(finish());
    expect(restart().settings.value.eduroamDevices).toBeNull();
  });

  it('asks before Finish drops the only copy', async () => {
    const { guide, send, password, context } = setUp();
    await send(...TO_PORTAL, yes(), finish(true));
    const chosen = password()!;
    expect(guide.view).toMatchObject({ step: 'devices', isAskingToFinish: true });
    await send({ type: 'stay' }, finish(true));
    expect(password()).toBe(chosen);
    await send(finish(true));
    expect(guide.view).toMatchObject({ step: null, finished: 'forgotten' });
    expect(context.secrets.findByText(chosen)).toBeUndefined();
  });

  it.each([
    [PHONE_DONE, 'forgotten'],
    [keep(), 'kept'],
  ])('does not ask after %j', async (action, finished) => {
    const { guide, send } = setUp();
    await send(...TO_PORTAL, yes(), action, finish());
    expect(guide.view).toMatchObject({ step: null, finished });
  });

  it('asks again once the kept copy is removed in Settings, or could not be saved', async () => {
    const { guide, send, keychain } = setUp();
    await send(...TO_PORTAL, yes(true));
    await guide.runner.send({ type: 'kept-removed' });
    await send(finish());
    expect(guide.view.isAskingToFinish).toBe(true);
    keychain.failWith('no-answer');
    await send({ type: 'stay' }, keep(), finish());
    expect(guide.view).toMatchObject({
      isAskingToFinish: true,
      keep: { phase: 'not-saved', fault: 'no-answer' },
    });
  });

  it('counts this computer as done only if it got the accepted password', async () => {
    const { guide, send, settings } = setUp();
    await send(...TO_PORTAL, yes());
    await guide.runner.send({ type: 'computer-ready', newPassword: null });
    expect(settings.value.eduroamDevices?.done).toEqual([]);
    await guide.runner.send({ type: 'computer-ready', newPassword: guide.accepted });
    expect(settings.value.eduroamDevices?.done).toEqual(['computer']);
  });

  it('holds the password when the rest is put off, unless the keychain has it', async () => {
    const { guide, send } = setUp();
    await send(...TO_PORTAL, yes(), { type: 'postpone' });
    expect(guide.view.step).toBe('devices');
    await send(keep(), { type: 'postpone' });
    expect(guide.view).toMatchObject({ step: null, finished: 'postponed' });
  });
});

describe('the kept password', () => {
  const ANOTHER_REFUSED: Action[] = ['back', 'back', { type: 'another' }, 'choose', 'refused'];

  it.each<[string, Action[], 'old' | 'new' | 'none']>([
    ['stays while the portal is open', [], 'old'],
    ['stays after a no', ['refused', 'cancel', 'abandon'], 'old'],
    ['is replaced at the yes', [yes(true)], 'new'],
    ['is removed at the yes, if the new one is not to be kept', [yes()], 'none'],
    ['is removed when the box is cleared', [yes(true), keep(false)], 'none'],
    ['is removed when the yes is taken back', [yes(true), 'back', 'refused'], 'none'],
    ['stays when a later password is refused', [yes(true), ...ANOTHER_REFUSED], 'new'],
  ])('%s', async (_name, actions, expected) => {
    const { send, saveOld, saved, password } = setUp();
    await saveOld();
    await send(...TO_PORTAL);
    const outcomes = { old: GOOD_EDUROAM, new: password(), none: undefined };
    await send(...actions);
    expect(saved()).toBe(outcomes[expected]);
  });

  it('is saved with the time, and over an earlier release’s outdated mark', async () => {
    const { send, saveOld, settings, savedEduroam, password } = setUp();
    await saveOld();
    await settings.set({ outdated: ['eduroam'] });
    await send(...TO_PORTAL, 'refused');
    expect(await savedEduroam.read()).toEqual({ ok: false, fault: 'outdated' });
    await send({ type: 'retry' }, yes(true));
    const value = { password: password(), savedAt: expect.any(Number) };
    expect(await savedEduroam.read()).toEqual({ ok: true, value });
  });

  it('is removed although the settings file that listed it is lost', async () => {
    const { send, keychain, saved } = setUp();
    keychain.entries.set('eduroam', JSON.stringify({ formatVersion: 1, password: GOOD_EDUROAM }));
    await send(...TO_PORTAL, yes());
    expect(saved()).toBeUndefined();
  });

  it('stays after a no, and is replaced at a yes, with settings that cannot be written', async () => {
    const { send, saveOld, saved, settings, settingsPath, password } = setUp();
    await saveOld();
    rmSync(settingsPath);
    mkdirSync(settingsPath);
    await send(...TO_PORTAL, 'refused');
    expect([settings.fault, saved()]).toEqual(['unwritable', GOOD_EDUROAM]);
    await send({ type: 'retry' }, yes(true));
    expect(saved()).toBe(password());
  });

  it('tells of a removal that fails after the guide has ended', async () => {
    const { guide, send, saveOld, keychain } = setUp();
    await saveOld();
    await send(...TO_PORTAL);
    const answer = keychain.showPrompt();
    keychain.failWith('locked');
    const accepting = send(yes());
    await send(PHONE_DONE, finish());
    answer();
    await accepting;
    expect(guide.view).toMatchObject({ step: null, keep: { phase: 'not-removed' } });
  });

  it('is the later one when the guide is cancelled and run again behind a prompt', async () => {
    const { guide, send, saveOld, saved, keychain, password } = setUp();
    await saveOld();
    await send(...TO_PORTAL);
    const answer = keychain.showPrompt();
    const first = send(yes(true));
    await send('cancel', 'abandon', ...TO_PORTAL);
    const second = send(yes(true));
    answer();
    await Promise.all([first, second]);
    expect([saved(), guide.view.keep.phase]).toEqual([password(), 'kept']);
  });

  it('leaves the keychain alone when IT forbids remembering', async () => {
    const { guide, send, keychain } = setUp({ policy: { allowRemembering: false } });
    await send(...TO_PORTAL, yes(), keep());
    expect(guide.view.keep).toEqual({ phase: 'not-saved', fault: 'forbidden' });
    expect(keychain.requests).toEqual([]);
  });
});
