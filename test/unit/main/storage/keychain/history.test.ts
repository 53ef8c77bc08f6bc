import { scryptSync } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { History } from '../../../../../src/main/storage/keychain/history';
import { BUILT_IN_POLICY } from '../../../../../src/policy/built-in';
import type { Policy } from '../../../../../src/shared/policy';
import { newProfile, quickFingerprint, setClock } from '../profile';

const NOON = Date.UTC(2026, 0, 15, 12);
const MINUTE = 60_000;

function setUp(changes: Partial<Policy> = {}) {
  const profile = newProfile();
  const restart = (policy = changes) =>
    new History(
      profile.start().records.history,
      { ...BUILT_IN_POLICY, ...policy },
      quickFingerprint,
    );
  const stored = () => JSON.parse(profile.keychain.entries.get('history')!);
  return { ...profile, history: restart(), restart, stored };
}

async function miss(history: History, times: number) {
  for (let count = 0; count < times; count += 1) {
    expect(await history.compare(`guess ${count}`)).toEqual({ result: 'new' });
  }
}

async function addMany(history: History, count: number) {
  for (let age = 1; age <= count; age += 1) {
    expect(await history.add(`password ${age}`)).toMatchObject({ ok: true });
  }
}

describe('fingerprints', () => {
  it('are scrypt with N=2^17, r=8, p=1 of the whole password', async () => {
    const { start, keychain } = newProfile();
    const history = new History(start().records.history, BUILT_IN_POLICY);
    await history.add('Kx7mQp2vRt9w');

    const text = keychain.entries.get('history')!;
    const { salt, fingerprints } = JSON.parse(text);
    const cost = { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 };
    const expected = scryptSync('Kx7mQp2vRt9w', Buffer.from(salt, 'base64'), 32, cost);
    expect(fingerprints).toEqual([expected.toString('base64')]);
    expect(text).not.toContain('Kx7mQp2vRt9w');
    expect(await history.compare('Kx7mQp2vRt9w')).toEqual({ result: 'used' });
    expect(await history.compare('kx7mQp2vRt9w')).toEqual({ result: 'new' });
  });

  it('have a random salt of 16 bytes for each person', async () => {
    const people = [setUp(), setUp()];
    for (const { history } of people) await history.add('same');
    const [first, second] = people.map(({ stored }) => stored().salt);
    expect(Buffer.from(first, 'base64')).toHaveLength(16);
    expect(first).not.toBe(second);
  });

  it('are not asked for until one is kept', async () => {
    const { history, keychain } = setUp();
    expect(await history.compare('anything')).toEqual({ result: 'none' });
    expect(keychain.requests).toEqual([]);
  });

  it('cover the last 8 passwords, also after a restart', async () => {
    const { history, restart, stored } = setUp();
    await addMany(history, 9);
    const later = restart();
    expect(stored().fingerprints).toHaveLength(8);
    expect(await later.compare('password 1')).toEqual({ result: 'new' });
    for (let age = 2; age <= 9; age += 1) {
      expect(await later.compare(`password ${age}`)).toEqual({ result: 'used' });
    }
  });

  it('follow a depth that IT has lowered since', async () => {
    const { history, restart } = setUp();
    await addMany(history, 3);
    const later = restart({ history: { depth: 2 } });
    expect(await later.compare('password 1')).toEqual({ result: 'new' });
    expect(await later.compare('password 2')).toEqual({ result: 'used' });
  });

  it("fit one entry of Windows' Credential Manager at the greatest depth", async () => {
    const { history, keychain, stored } = setUp({ history: { depth: 24 } });
    await addMany(history, 25);
    await miss(history, 10);
    expect(stored().fingerprints).toHaveLength(24);
    expect(Buffer.byteLength(keychain.entries.get('history')!)).toBeLessThan(2560);
  });

  it('take one place for a password that is added twice', async () => {
    const { history, stored } = setUp();
    for (const password of ['one', 'two', 'one']) await history.add(password);
    expect(stored().fingerprints).toHaveLength(2);
  });

  it('come back as they were when an addition is taken back', async () => {
    const { history, stored } = setUp();
    await addMany(history, 8);
    const before = stored();
    const added = await history.add('a mistake');
    expect(added.ok && (await added.value())).toEqual({ ok: true, value: null });
    expect(stored()).toEqual(before);
  });
});

describe('the limit on guessing', () => {
  async function paused() {
    setClock(NOON);
    const world = setUp();
    await world.history.add('old');
    await miss(world.history, 20);
    return world;
  }

  it('pauses after 20 misses, for the right password too, and survives a restart', async () => {
    const { history, restart } = await paused();
    expect(await history.compare('guess')).toEqual({ result: 'paused', minutesLeft: 30 });
    expect(await restart().compare('old')).toEqual({ result: 'paused', minutesLeft: 30 });
  });

  it('ends after 30 minutes, however often it was tried, with 20 new tries', async () => {
    const { history } = await paused();
    setClock(NOON + 30 * MINUTE - 1);
    expect(await history.compare('old')).toEqual({ result: 'paused', minutesLeft: 1 });
    setClock(NOON + 30 * MINUTE);
    expect(await history.compare('old')).toEqual({ result: 'used' });
    await miss(history, 20);
    expect(await history.compare('guess')).toMatchObject({ result: 'paused' });
  });

  it('is not stretched by a clock that was set back', async () => {
    const { history } = await paused();
    const lastYear = NOON - 365 * 24 * 60 * MINUTE;
    setClock(lastYear);
    expect(await history.compare('old')).toEqual({ result: 'paused', minutesLeft: 30 });
    setClock(lastYear + 30 * MINUTE);
    expect(await history.compare('old')).toEqual({ result: 'used' });
  });

  it('is reset by neither a hit nor a new password', async () => {
    const { history } = setUp();
    await history.add('old');
    await miss(history, 19);
    await history.compare('old');
    await history.add('newer');
    await miss(history, 1);
    expect(await history.compare('guess')).toMatchObject({ result: 'paused' });
  });

  it('counts guesses that arrive together', async () => {
    const { history } = setUp();
    await history.add('old');
    const checks = await Promise.all(Array.from({ length: 25 }, () => history.compare('guess')));
    expect(checks.filter(({ result }) => result === 'new')).toHaveLength(20);
  });

  it("follows the policy's lockout", async () => {
    setClock(NOON);
    const { history } = setUp({ lockout: { attempts: 3, minutes: 5 } });
    await history.add('old');
    await miss(history, 3);
    expect(await history.compare('guess')).toEqual({ result: 'paused', minutesLeft: 5 });
  });

  it.each(['old', 'guess'])('gives no answer for %j when it cannot count', async (password) => {
    const { history, keychain } = setUp();
    await history.add('old');
    keychain.faults = { set: 'disk-full' };
    expect(await history.compare(password)).toEqual({ result: 'fault', fault: 'disk-full' });
  });
});
