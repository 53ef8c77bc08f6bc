import { describe, expect, it } from 'vitest';
import { EduroamGuide } from '../../../../src/main/guides/eduroam-guide';
import { eduroamSteps, type EduroamStep } from '../../../../src/shared/eduroam';
import type { Policy } from '../../../../src/shared/policy';
import { CHOOSE, controlsOf, CUT_FROM_GOOD, finish, GOOD, GOOD_EDUROAM } from './world';
import { newWorld, own, yes, type Action } from './world';

const WALK: Action[] = ['start', CHOOSE, 'next', yes()];
const STEPS = eduroamSteps('eduroam');
const compare = (text: string): Action => ({ type: 'compare', text });

function setUp(policy?: Partial<Policy>) {
  const world = newWorld(policy);
  const guide = new EduroamGuide(world.context);
  const saved = () => JSON.parse(world.keychain.entries.get('eduroam') ?? '{}').password;
  const saveOldPassword = () => world.savedEduroam.update(() => ({ password: GOOD_EDUROAM }));
  /** What a start of the app after a kill would find. */
  const afterKill = () => world.start().records.eduroam.read();
  return { ...world, afterKill, ...controlsOf(guide), guide, saved, saveOldPassword };
}

async function at(step: EduroamStep, policy?: Partial<Policy>) {
  const world = setUp(policy);
  await world.send(...WALK.slice(0, STEPS.indexOf(step) + 1));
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
    await send({ type: 'choose', own: GOOD_EDUROAM }, compare(''));
    expect(guide.view.step).toBe('portal');
  });

  it('replaces a generated password that is too alike by chance', async () => {
    const { guide, send, password } = await at('choose');
    const first = password();
    await send({ type: 'choose', other: `${GOOD}${first}` });
    expect(guide.view).toMatchObject({ step: 'choose', tooAlike: true, verdict: { ok: true } });
    expect(password()).not.toBe(first);
    await send(CHOOSE);
    expect(guide.view).toMatchObject({ step: 'portal', tooAlike: false });
  });

  it('never shows or stores the account password, and drops it at the end', async () => {
    const { guide, send, keychain } = await at('choose');
    await send(...own(GOOD_EDUROAM), compare(GOOD), 'next', yes());
    expect(guide.secrets.map((secret) => secret.reveal())).not.toContain(GOOD);
    await send(finish(true), 'start');
    expect(JSON.stringify(keychain.requests)).not.toContain(GOOD);
    expect(guide.view.hasAccountPassword).toBe(false);
  });
});

describe('moving', () => {
  it('takes four steps, and five for a typed password', async () => {
    const { guide, send } = await at('choose');
    expect(guide.view.steps).toHaveLength(4);
    await send(...own(GOOD_EDUROAM));
    expect(guide.view.steps).toHaveLength(5);
  });

  it('offers to connect only with a password that the portal has taken', async () => {
    const { guide, send, password } = await at('confirm');
    expect(guide.accepted).toBeNull();
    await send(yes());
    expect(guide.accepted?.reveal()).toBe(password());
  });

  it('goes back through every step, and on again, with the same password', async () => {
    const { guide, send, password } = await at('connect');
    const chosen = password();
    for (const step of ['confirm', 'portal', 'choose', 'choose']) {
      await send('back');
      expect(guide.view.step).toBe(step);
    }
    await send(...WALK);
    expect([guide.view.step, password()]).toEqual(['connect', chosen]);
  });

  it('starts over after a no, with the refused password within reach', async () => {
    const { guide, send, password, reveal } = await at('confirm');
    const refused = password();
    await send('next', 'refused');
    expect(guide.view).toMatchObject({ step: 'choose', portalRefused: true });
    expect(guide.view.earlier.map(reveal)).toEqual([refused]);
  });

  it.each(STEPS)('asks before cancelling only from the portal on: %s', async (step) => {
    const { guide, send } = await at(step);
    await send('cancel');
    const isSafe = step === 'choose';
    expect(guide.view).toMatchObject(isSafe ? { step: null } : { step, askingToCancel: true });
  });
});

describe('keeping it', () => {
  it.each(STEPS.slice(0, -1))('is not possible at %s', async (step) => {
    const { guide, send, keychain } = await at(step);
    await send(finish(true));
    expect([guide.view.step, keychain.requests]).toEqual([step, []]);
  });

  it('leaves no trace without consent', async () => {
    const { guide, send, keychain, settings } = await at('connect');
    await send(finish(false));
    expect([guide.isRunning, keychain.requests]).toEqual([false, []]);
    expect(settings.value.accounts.staff?.lastChange ?? null).toBeNull();
  });

  it('stays on the step when the keychain fails, for a second try', async () => {
    const { guide, send, password, keychain, saved } = await at('connect');
    const chosen = password();
    keychain.failWith('no-answer');
    await send(finish(true));
    expect(guide.view).toMatchObject({ step: 'connect', keychainFault: 'no-answer' });
    keychain.faults = {};
    await send(finish(true));
    expect([guide.isRunning, saved()]).toEqual([false, chosen]);
  });

  it('is refused when IT forbids remembering', async () => {
    const { guide, send, keychain } = await at('connect', { allowRemembering: false });
    await send(finish(true));
    expect([guide.view.keychainFault, keychain.requests]).toEqual(['forbidden', []]);
  });
});

describe('the password saved earlier', () => {
  const [OLD, WITHHELD, NONE] = [
    { ok: true, value: { password: GOOD_EDUROAM } },
    { ok: false, fault: 'outdated' },
    { ok: true, value: null },
  ];
  const anotherRefused: Action[] = [
    ...(['back', 'back', 'back'] as const),
    { type: 'pick', source: 'eduroam' },
    ...WALK.slice(1, 3),
    'refused',
  ];

  async function atConfirm() {
    const world = setUp();
    await world.saveOldPassword();
    await world.send(...WALK.slice(0, 3));
    return world;
  }

  it.each<[string, Action[], object]>([
    ['is withheld when the app is killed at the portal', [], WITHHELD],
    ['is withheld when the app is killed after a yes', [yes()], WITHHELD],
    ['is withheld when the guide is left unanswered', ['abandon'], WITHHELD],
    [
      'is withheld after a no in a later walk',
      ['abandon', ...WALK.slice(0, 3), 'refused'],
      WITHHELD,
    ],
    ['stays after a no', ['refused', 'abandon'], OLD],
    ['stays after a yes that is taken back', [yes(), 'back', 'refused', 'abandon'], OLD],
    ['goes when the new one is not kept', [yes(), finish(false)], NONE],
    ['goes when the guide is left after a yes', [yes(), 'abandon'], NONE],
    [
      'goes after a yes, though a later one is refused',
      [yes(), ...anotherRefused, 'abandon'],
      NONE,
    ],
  ])('%s', async (_name, actions, expected) => {
    const { send, afterKill } = await atConfirm();
    await send(...actions);
    expect(await afterKill()).toEqual(expected);
  });

  it('is replaced by the new one', async () => {
    const { send, password, afterKill } = await atConfirm();
    const chosen = password();
    await send(yes(), finish(true));
    expect(await afterKill()).toEqual({ ok: true, value: { password: chosen } });
  });

  it('is never shown again when the keychain refuses to drop it, and the fault is told', async () => {
    const { guide, send, keychain, saved, afterKill } = await atConfirm();
    keychain.faults = { delete: 'refused' };
    await send(yes(), finish(false));
    expect(guide.view).toMatchObject({ step: null, dropFault: 'refused' });
    expect([saved(), await afterKill()]).toEqual([GOOD_EDUROAM, WITHHELD]);
  });

  it('gives way to the new one when the guide is left while that is being saved', async () => {
    const { send, password, keychain, saved, saveOldPassword } = await at('connect');
    await saveOldPassword();
    const chosen = password();
    const answer = keychain.showPrompt();
    const both = Promise.all([send(finish(true)), send('abandon')]);
    answer();
    await both;
    expect(saved()).toBe(chosen);
  });
});
