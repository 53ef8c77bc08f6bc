import { describe, expect, it } from 'vitest';
import { Secret } from '../../../../../src/main/secrets/secret';
import { ALSO_GOOD, CUT_FROM_GOOD, GOOD } from '../world';
import { at, newGuide, own } from './set-up';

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
    await send('another');
    expect(password()).not.toBe(complex);
  });

  it('goes on with a generated password only once it has been seen', async () => {
    const { guide, send } = await at('choose');
    await send('show', 'another', 'choose');
    expect(guide.view).toMatchObject({ step: 'choose', isSeen: false });
    await send('show', 'choose');
    expect(guide.view.step).toBe('practise');
  });

  it('can be cancelled during a keychain prompt, whose late answer moves nothing', async () => {
    const { guide, send, history, keychain } = await at('choose');
    await history.add(GOOD);
    const answer = keychain.showPrompt();
    const waiting = send('show', 'choose');
    expect(guide.view.busy).toBe(true);
    await send('cancel', 'start');
    answer();
    await waiting;
    expect(guide.view).toMatchObject({ step: 'choose', busy: false });
  });

  it.each([
    ['Sommar2024!', 'common-password'],
    ['Kx7mQ', 'too-short'],
    [`${GOOD} `, 'character-not-allowed'],
    [`${GOOD}testuser`, 'like-username'],
  ])('goes no further with %j: %s', async (typed, code) => {
    const { guide, send, codes, details } = await at('choose');
    details.set({ username: 'testuser' });
    await send(...own(typed), 'skip');
    expect(guide.view.step).toBe('choose');
    expect(codes()).toContain(code);
  });

  it('checks a generated password against details that were given afterwards', async () => {
    const { guide, send, codes, details, password } = await at('choose');
    details.set({ words: password()!.match(/[A-Za-z]+/g)! });
    await send('show', 'choose');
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
    await send('show', 'choose');
    expect(guide.view).toMatchObject({
      step: 'practise',
      eduroamFault: 'locked',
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

describe('a password from another screen', () => {
  const typed = (text: string) =>
    ({ source: 'own', secret: new Secret(text), verdict: null }) as const;

  it('goes straight to practice if it was typed and passes', async () => {
    const { guide, password } = newGuide();
    await guide.propose(typed(GOOD));
    expect([guide.view.step, password()]).toEqual(['practise', GOOD]);
  });

  it('brings along the other password, for later candidates too', async () => {
    const { guide, send, codes } = newGuide();
    await guide.propose(typed(ALSO_GOOD), CUT_FROM_GOOD);
    await send('back', ...own(GOOD));
    expect(codes()).toEqual(['like-other-password']);
  });

  it('replaces a chosen one only after a question, and leaves it within reach', async () => {
    const { guide, send, password, reveal } = await at('portal');
    const chosen = password();
    await guide.propose(typed(GOOD));
    expect([guide.view.question, password()]).toEqual(['switch', chosen]);
    await send('switch');
    expect([password(), guide.view.earlier.map(reveal)]).toEqual([GOOD, [chosen]]);
  });

  it('finishes a change that is already made, and starts another', async () => {
    const { guide, send, password, reveal } = await at('devices');
    const changed = password();
    await guide.propose(typed(GOOD));
    await send('switch');
    expect([guide.view.step, reveal(guide.view.held[0]?.password)]).toEqual(['practise', changed]);
  });
});
