import { expect, it } from 'vitest';
import { GeneratorSession } from '../../../../src/main/guides/generator-session';
import { strengthOf } from '../../../../src/shared/strength';
import { newWorld } from './world';

const LONG = { kind: 'complex', length: 30, symbols: false, awkward: false } as const;

function setUp() {
  const world = newWorld();
  const session = new GeneratorSession(world.context);
  return { ...world, session, password: () => session.secrets[0]?.reveal() };
}

it('opens on a passphrase, and keeps it when the screen is opened again', async () => {
  const { session, password } = setUp();
  await session.open();
  const first = password();
  expect(session.view).toMatchObject({
    options: { kind: 'passphrase', language: 'en' },
    result: { verdict: { ok: true } },
  });
  expect(JSON.stringify(session.view)).not.toContain(first);
  await session.open();
  expect(password()).toBe(first);
});

it('remembers the options of each kind', async () => {
  const { session, password } = setUp();
  await session.choose(LONG);
  await session.open('eduroam');
  expect(password()).toHaveLength(7);
  await session.open('complex');
  expect(password()).toMatch(/^[A-Za-z0-9]{30}$/);
});

it('gives the tray an account password, even while the screen shows eduroam', async () => {
  const { session, password } = setUp();
  await session.open('eduroam');
  expect((await session.drawAccountPassword())?.reveal()).toBe(password());
  expect(session.view?.options.kind).toBe('passphrase');
});

it('gives no password for options that break the policy, and does not keep them', async () => {
  const { session, password } = setUp();
  await session.choose({ ...LONG, length: 4 });
  expect(session.view?.result).toBeNull();
  await session.open('complex');
  expect(password()).toHaveLength(16);
});

it('holds nothing once cleared', async () => {
  const { session } = setUp();
  await session.open();
  session.clear();
  expect([session.view, session.secrets]).toEqual([null, []]);
});

it('offers no eduroam password that the meter would call only fair', async () => {
  const { session } = setUp();
  for (let draws = 0; draws < 500; draws += 1) {
    await session.choose({ kind: 'eduroam', symbols: true });
    expect(strengthOf(session.view!.result!.verdict, 'eduroam')).toBe('good-for-eduroam');
  }
});

it('keeps the choices in the settings, and the tray and Check follow them', async () => {
  const { session, context } = setUp();
  await session.open('complex');
  await session.choose(LONG);
  await session.open('eduroam');
  const restarted = new GeneratorSession(context);
  for (const secret of [await restarted.drawAccountPassword(), await restarted.suggest('account')])
    expect(secret?.reveal()).toMatch(/^[A-Za-z0-9]{30}$/);
});

it('brings choices that were kept under another policy within the limits', async () => {
  const { session, settings } = setUp();
  const passphrase = { kind: 'passphrase', language: 'sv', words: 2, separator: '&' } as const;
  const options = { passphrase, complex: { ...LONG, length: 4 } };
  await settings.set({ generator: { kind: 'complex', options } });
  await session.open();
  expect(session.view).toMatchObject({ options: { length: 10 }, result: {} });
  await session.open('passphrase');
  expect(session.view?.options).toEqual({ ...passphrase, words: 6, separator: '-' });
});

it("suggests a password of the kind that failed, and leaves the screen's own", async () => {
  const { session, password } = setUp();
  await session.open();
  const own = password();
  expect((await session.suggest('eduroam'))?.reveal()).toHaveLength(7);
  expect((await session.suggest('account'))?.reveal()).toContain('-');
  expect(password()).toBe(own);
});

it('fails its password when a name in it is learnt, until that word is swapped', async () => {
  const { session, details, password } = setUp();
  await session.open();
  const words = password()!.match(/[A-Za-z]+/g)!;
  const longest = words.toSorted((a, b) => b.length - a.length)[0]!;
  details.signedInAs({ name: longest });
  expect(session.view?.result?.verdict.findings[0]?.code).toBe('personal-info');
  await session.swap(words.indexOf(longest));
  expect(session.view?.result?.verdict.ok).toBe(true);
});
