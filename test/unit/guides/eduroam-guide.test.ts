import { describe, expect, it } from 'vitest';
import { EduroamGuide } from '../../../src/main/guides/eduroam-guide';
import { EDUROAM_STEPS } from '../../../src/shared/eduroam';
import type { Policy } from '../../../src/shared/policy';
import { CHOOSE, controlsOf, CUT_FROM_GOOD, finish, GOOD, GOOD_EDUROAM } from './world';
import { newWorld, own, yes, type Action } from './world';

const WALK: Action[] = ['start', 'next', CHOOSE, 'next', 'next', yes(), 'next'];
const compare = (text: string): Action => ({ type: 'compare', text });

function setUp(policy?: Partial<Policy>) {
  const world = newWorld(policy);
  const guide = new EduroamGuide(world.context);
  const saved = () => JSON.parse(world.keychain.entries.get('eduroam') ?? '{}').password;
  const saveOldPassword = () => world.savedEduroam.update(() => ({ password: GOOD_EDUROAM }));
  return { ...world, ...controlsOf(guide), guide, saved, saveOldPassword };
}

async function at(step: (typeof EDUROAM_STEPS)[number], policy?: Partial<Policy>) {
  const world = setUp(policy);
  await world.send(...WALK.slice(0, EDUROAM_STEPS.indexOf(step) + 1));
  expect(world.guide.view.step).toBe(step);
  return world;
}

describe('choosing', () => {
  it.each([7, 12])('offers a password of exactly %i characters', async (length) => {
    const { guide, send, password } = await at('choose', { eduroam: { length } });
    await send({ type: 'pick', source: 'passphrase' });
    expect(guide.view).toMatchObject({ source: 'eduroam', verdict: { ok: true } });
    expect(password()).toHaveLength(length);
  });

  it('goes no further with one character too many', async () => {
    const { guide, send, codes } = await at('choose');
    await send(...own(`${GOOD_EDUROAM}x`), 'next');
    expect([guide.view.step, codes()]).toEqual(['choose', ['too-long']]);
  });
});

describe('the distinct check', () => {
  it('cannot be skipped for a typed password', async () => {
    const { guide, send } = await at('choose');
    await send(...own(GOOD_EDUROAM), 'next', compare(''));
    expect(guide.view.step).toBe('distinct');
    await send(compare(GOOD));
    expect(guide.view).toMatchObject({ step: 'portal', hasAccountPassword: true });
  });

  it('sends back a password that is cut from the account password', async () => {
    const { guide, send, codes } = await at('choose');
    await send(...own(CUT_FROM_GOOD), compare(GOOD));
    expect([guide.view.step, codes()]).toEqual(['choose', ['like-other-password']]);
    await send({ type: 'choose', own: GOOD_EDUROAM }, 'next');
    expect(guide.view.step).toBe('portal');
  });

  it('replaces a generated password that is too alike by chance', async () => {
    const { guide, send, password } = await at('distinct');
    const first = password();
    await send(compare(`${GOOD}${first}`));
    expect(guide.view).toMatchObject({ step: 'choose', tooAlike: true, verdict: { ok: true } });
    expect(password()).not.toBe(first);
    await send(CHOOSE, 'next');
    expect(guide.view).toMatchObject({ step: 'portal', tooAlike: false });
  });

  it('never shows or stores the account password, and drops it at the end', async () => {
    const { guide, send, keychain } = await at('choose');
    await send(...own(GOOD_EDUROAM), compare(GOOD), 'next', yes(), 'next');
    expect(guide.secrets.map((secret) => secret.reveal())).not.toContain(GOOD);
    await send(finish(true), 'start');
    expect(JSON.stringify(keychain.requests)).not.toContain(GOOD);
    expect(guide.view.hasAccountPassword).toBe(false);
  });
});

describe('moving', () => {
  it('goes back through every step, and on again, with the same password', async () => {
    const { guide, send, password } = await at('keep');
    const chosen = password();
    for (const step of ['devices', 'confirm', 'portal', 'distinct', 'choose', 'why', 'why']) {
      await send('back');
      expect(guide.view.step).toBe(step);
    }
    await send(...WALK);
    expect([guide.view.step, password()]).toEqual(['keep', chosen]);
  });

  it('starts over after a no, with the refused password within reach', async () => {
    const { guide, send, password, reveal } = await at('confirm');
    const refused = password();
    await send('next', 'refused');
    expect(guide.view).toMatchObject({ step: 'choose', portalRefused: true });
    expect(guide.view.earlier.map(reveal)).toEqual([refused]);
  });

  it.each(EDUROAM_STEPS)('asks before cancelling only from the portal on: %s', async (step) => {
    const { guide, send } = await at(step);
    await send('cancel');
    const isSafe = ['why', 'choose', 'distinct'].includes(step);
    expect(guide.view).toMatchObject(isSafe ? { step: null } : { step, askingToCancel: true });
  });
});

describe('keeping it', () => {
  it.each(EDUROAM_STEPS.slice(0, -1))('is not possible at %s', async (step) => {
    const { guide, send, keychain } = await at(step);
    await send(finish(true));
    expect([guide.view.step, keychain.requests]).toEqual([step, []]);
  });

  it('leaves no trace without consent', async () => {
    const { guide, send, keychain, settings } = await at('keep');
    await send(finish(false));
    expect([guide.isRunning, keychain.requests]).toEqual([false, []]);
    expect(settings.value.lastChange).toBeNull();
  });

  it('replaces the old one, and shows it again for a new device', async () => {
    const { guide, send, password, saveOldPassword } = await at('keep');
    await saveOldPassword();
    const chosen = password();
    await send(finish(true), 'recall');
    expect([guide.view.step, password()]).toEqual(['recall', chosen]);
    await send('cancel');
    expect(guide.secrets).toEqual([]);
  });

  it('stays on the step when the keychain fails, for a second try', async () => {
    const { guide, send, password, keychain, saved } = await at('keep');
    const chosen = password();
    keychain.failWith('no-answer');
    await send(finish(true));
    expect(guide.view).toMatchObject({ step: 'keep', keychainFault: 'no-answer' });
    keychain.faults = {};
    await send(finish(true));
    expect([guide.isRunning, saved()]).toEqual([false, chosen]);
  });

  it('is refused when IT forbids remembering', async () => {
    const { guide, send, keychain } = await at('keep', { allowRemembering: false });
    await send(finish(true));
    expect([guide.view.keychainFault, keychain.requests]).toEqual(['forbidden', []]);
  });

  it('says why a saved password cannot be shown, and tries again', async () => {
    const { guide, send, password, keychain, saveOldPassword } = setUp();
    await saveOldPassword();
    keychain.failWith('locked');
    await send('recall');
    expect(guide.view).toMatchObject({ step: 'recall', password: null, keychainFault: 'locked' });
    keychain.faults = {};
    await send('recall');
    expect([guide.view.keychainFault, password()]).toEqual([null, GOOD_EDUROAM]);
  });
});

describe('the password saved earlier', () => {
  const backToChoose: Action[] = ['back', 'back', 'back', 'back'];
  const anotherRefused: Action[] = [
    { type: 'pick', source: 'eduroam' },
    ...WALK.slice(2, 5),
    'refused',
  ];

  it.each<[string, Action[], string | undefined]>([
    ['stays when the guide is left unanswered', ['abandon'], GOOD_EDUROAM],
    ['stays after a no', ['refused', 'abandon'], GOOD_EDUROAM],
    ['stays after a yes that is taken back', [yes(), 'back', 'refused', 'abandon'], GOOD_EDUROAM],
    ['goes when the new one is not kept', [yes(), 'next', finish(false)], undefined],
    ['goes when the guide is left after a yes', [yes(), 'abandon'], undefined],
    [
      'goes after a yes, though a later password is refused',
      [yes(), ...backToChoose, ...anotherRefused, 'abandon'],
      undefined,
    ],
  ])('%s', async (_name, actions, expected) => {
    const { guide, send, saved, saveOldPassword } = await at('confirm');
    await saveOldPassword();
    await send(...actions);
    expect([guide.isRunning, saved()]).toEqual([false, expected]);
  });

  it('gives way to the new one when the guide is left while that is being saved', async () => {
    const { send, password, keychain, saved, saveOldPassword } = await at('keep');
    await saveOldPassword();
    const chosen = password();
    const answer = keychain.showPrompt();
    const both = Promise.all([send(finish(true)), send('abandon')]);
    answer();
    await both;
    expect(saved()).toBe(chosen);
  });
});
