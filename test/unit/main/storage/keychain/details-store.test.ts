import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { DetailsStore } from '../../../../../src/main/storage/keychain/details-store';
import { newProfile } from '../profile';

const KEPT = { username: 'testuser', words: ['fido'] };

function setUp() {
  const profile = newProfile();
  const restart = () => {
    const { records, onChange } = profile.start();
    return new DetailsStore(records.details, onChange);
  };
  return { keychain: profile.keychain, restart };
}

async function withKeptDetails() {
  const world = setUp();
  const details = world.restart();
  details.set(KEPT);
  expect(await details.remember()).toBeNull();
  world.keychain.requests.length = 0;
  return world;
}

it('holds details until quit, and leaves the keychain alone', async () => {
  const { restart, keychain } = setUp();
  const details = restart();
  details.set(KEPT);
  expect(await details.get()).toEqual(KEPT);
  expect(await restart().get()).toEqual({});
  expect(keychain.requests).toEqual([]);
});

it('does not count blanks as given', () => {
  const details = setUp().restart();
  details.set({ username: ' ', name: '', words: [' '] });
  expect(details.status.given).toEqual({ username: false, personal: false });
  details.set(KEPT);
  expect(details.status.given).toEqual({ username: true, personal: true });
});

it('fetches kept details when they are first needed, and only then', async () => {
  const { restart, keychain } = await withKeptDetails();
  const details = restart();
  expect(details.status.loading).toBe(false);
  expect(keychain.requests).toEqual([]);
  expect(await Promise.all([details.get(), details.get()])).toEqual([KEPT, KEPT]);
  expect(keychain.requests).toHaveLength(1);
});

it('lets a check go on during a prompt, and keeps what was typed meanwhile', async () => {
  const { restart, keychain } = await withKeptDetails();
  const answer = keychain.showPrompt();
  const details = restart();
  expect(details.getWithoutWaiting()).toEqual({});
  expect(details.status.loading).toBe(true);
  details.set({ username: 'typed', words: [] });
  const { revision } = details.status;
  answer();
  expect(await details.get()).toEqual({ username: 'typed', words: ['fido'] });
  expect(details.status.revision).toBeGreaterThan(revision);
});

it('does not prompt again at each keystroke after a refusal, but does on request', async () => {
  const { restart, keychain } = await withKeptDetails();
  keychain.failWith('locked');
  const details = restart();
  await details.get();
  details.getWithoutWaiting();
  expect(await details.get()).toEqual({});
  expect(keychain.requests).toHaveLength(1);
  expect(details.status.fault).toBe('locked');

  keychain.faults = {};
  expect(await details.getForForm()).toEqual(KEPT);
  expect(details.status.fault).toBeNull();
});

it('adds to kept details that could not be shown', async () => {
  const { restart, keychain } = await withKeptDetails();
  keychain.failWith('locked');
  const details = restart();
  await details.get();
  keychain.faults = {};
  details.set({ phone: '070-1740605' });
  expect(await details.remember()).toBeNull();
  expect(await restart().get()).toEqual({ ...KEPT, phone: '070-1740605' });
});

it('adds to kept details that were never asked for', async () => {
  const { restart } = await withKeptDetails();
  const details = restart();
  details.set({ phone: '070-1740605' });
  await details.remember();
  expect(await restart().get()).toEqual({ ...KEPT, phone: '070-1740605' });
});

it('uses details that turn up after the settings file was lost', async () => {
  const profile = newProfile();
  await profile.start().records.details.replace(KEPT);
  rmSync(profile.settingsPath);
  const { records, onChange } = profile.start();
  const details = new DetailsStore(records.details, onChange);
  expect(await details.get()).toEqual({});
  await records.details.refresh({ mayPrompt: false });
  expect(await details.get()).toEqual(KEPT);
});

it('drops a detail that was shown and then removed', async () => {
  const { restart } = await withKeptDetails();
  const details = restart();
  await details.get();
  details.set({ username: 'testuser' });
  await details.remember();
  expect(await restart().get()).toEqual({ username: 'testuser' });
});

it('goes on using details that are too large to keep', async () => {
  const details = setUp().restart();
  const many = { words: Array.from({ length: 50 }, () => 'x'.repeat(200)) };
  details.set(many);
  expect(await details.remember()).toBe('too-large');
  expect(await details.get()).toEqual(many);
});

const ACCOUNT = { username: 'linasa', name: 'Åsa Lindqvist' };

it('uses the signed-in account, has verdicts asked for again, and saves nothing', async () => {
  const { restart, keychain } = setUp();
  const details = restart();
  const { revision } = details.status;
  details.signedInAs(ACCOUNT);
  expect(details.getWithoutWaiting()).toEqual(ACCOUNT);
  expect(details.status).toMatchObject({ fromAccount: ACCOUNT, given: { username: true } });
  expect(details.status.revision).toBeGreaterThan(revision);
  expect(await details.getForForm()).toEqual({});
  expect(keychain.requests).toEqual([]);
});

it('lets what was saved or typed win over the account, whichever comes first', async () => {
  const { restart } = await withKeptDetails();
  const details = restart();
  details.signedInAs(ACCOUNT);
  expect(await details.get()).toEqual({ ...KEPT, name: ACCOUNT.name });
  details.set({ ...KEPT, name: 'Åsa Berg' });
  details.signedInAs(ACCOUNT);
  expect(await details.get()).toEqual({ ...KEPT, name: 'Åsa Berg' });
  expect(details.status.fromAccount).toEqual({});
});

it('saves what the form shows, and an emptied name stays empty after a restart', async () => {
  const { restart } = setUp();
  const first = restart();
  first.signedInAs(ACCOUNT);
  first.set({ name: '' });
  await first.remember();
  const second = restart();
  second.signedInAs({ ...ACCOUNT, username: 'other' });
  expect(await second.get()).toEqual({ username: 'linasa', name: '' });
});
