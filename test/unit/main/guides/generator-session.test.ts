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
  await session.draw(LONG);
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
  expect(await session.draw({ ...LONG, length: 4 })).toBeNull();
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
    await session.draw({ kind: 'eduroam', symbols: true });
    expect(strengthOf(session.view!.result!.verdict, 'eduroam')).toBe('good-for-eduroam');
  }
});

it('suggests a fresh password of the kind that failed', async () => {
  const { session, password } = setUp();
  await session.suggest('eduroam');
  expect(password()).toHaveLength(7);
  await session.suggest('account');
  const first = password();
  expect(session.view?.options.kind).toBe('passphrase');
  await session.suggest('account');
  expect(password()).not.toBe(first);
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
