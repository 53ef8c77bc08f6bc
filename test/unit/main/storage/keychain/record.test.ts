import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DONE, fail } from '../../../../../src/shared/result';
import { newProfile } from '../profile';

const SAVED = { password: 'Zq4hV8j' };

async function withSavedPassword() {
  const profile = newProfile();
  expect(await profile.start().records.eduroam.update(() => SAVED)).toEqual(DONE);
  profile.keychain.requests.length = 0;
  return profile;
}

it('never asks the keychain for what was not saved', async () => {
  const { start, keychain } = newProfile();
  expect(await start().records.eduroam.read()).toEqual(DONE);
  expect(keychain.requests).toEqual([]);
});

it('stores a format version, and is read only on request after a restart', async () => {
  const { start, keychain } = await withSavedPassword();
  expect(JSON.parse(keychain.entries.get('eduroam')!)).toEqual({ formatVersion: 1, ...SAVED });
  const { records, settings } = start();
  expect(settings.value.remembered).toEqual(['eduroam']);
  expect(keychain.requests).toEqual([]);
  expect(await records.eduroam.read()).toEqual({ ok: true, value: SAVED });
});

it('applies changes that arrive together one after the other', async () => {
  const { details } = newProfile().start().records;
  const add = (word: string) => details.update((old) => ({ words: [...(old?.words ?? []), word] }));
  await Promise.all(['a', 'b', 'c'].map(add));
  expect(await details.read()).toEqual({ ok: true, value: { words: ['a', 'b', 'c'] } });
});

it('lists every record when they are saved together', async () => {
  const { start } = newProfile();
  const { details, eduroam } = start().records;
  await Promise.all([details.update(() => ({ name: 'A' })), eduroam.update(() => SAVED)]);
  expect(start().settings.value.remembered.toSorted()).toEqual(['details', 'eduroam']);
});

it('holds at most 2,560 bytes, counted in UTF-8', async () => {
  const { start, keychain } = newProfile();
  const { eduroam } = start().records;
  const room = 2560 - '{"formatVersion":1,"password":""}'.length;
  const fitting = { password: 'a'.repeat(room) };
  expect(await eduroam.update(() => fitting)).toEqual(DONE);
  const oneByteOver = { password: `å${'a'.repeat(room - 1)}` };
  expect(await eduroam.update(() => oneByteOver)).toEqual(fail('too-large'));
  expect(JSON.parse(keychain.entries.get('eduroam')!)).toMatchObject(fitting);
});

it('believes the keychain when a listed entry has been removed elsewhere', async () => {
  const { start, keychain } = await withSavedPassword();
  keychain.entries.clear();
  expect(await start().records.eduroam.read()).toEqual(DONE);
  expect(start().settings.value.remembered).toEqual([]);
});

describe.each([
  ['damaged', 'not JSON'],
  ['damaged', '{"formatVersion":1,"password":"Zq4'],
  ['damaged', 'null'],
  ['damaged', '[]'],
  ['damaged', '{"password":"Zq4hV8j"}'],
  ['damaged', '{"formatVersion":"1","password":"Zq4hV8j"}'],
  ['damaged', '{"formatVersion":1,"password":7}'],
  ['damaged', '{"formatVersion":1}'],
  ['newer', '{"formatVersion":2,"password":"Zq4hV8j"}'],
  ['newer', '{"formatVersion":2,"shape":"unknown"}'],
] as const)('a %s entry, %s', (fault, text) => {
  it('is reported, and neither overwritten nor removed by a change', async () => {
    const { start, keychain } = await withSavedPassword();
    keychain.entries.set('eduroam', text);
    const { eduroam } = start().records;
    expect(await eduroam.read()).toEqual(fail(fault));
    expect(await eduroam.update(() => SAVED)).toEqual(fail(fault));
    expect(await eduroam.update(() => null)).toEqual(fail(fault));
    expect(keychain.entries.get('eduroam')).toBe(text);
  });

  it('can be replaced outright', async () => {
    const { start, keychain } = newProfile();
    keychain.entries.set('eduroam', text);
    expect(await start().records.eduroam.replace(SAVED)).toEqual(DONE);
    expect(await start().records.eduroam.read()).toEqual({ ok: true, value: SAVED });
  });

  it('becomes listed when it is met, so that it can be forgotten', async () => {
    const { start, keychain } = newProfile();
    keychain.entries.set('eduroam', text);
    const { eduroam } = start().records;
    await eduroam.update(() => SAVED);
    expect(eduroam.isKept).toBe(true);
    expect(await eduroam.forget()).toEqual(DONE);
    expect(keychain.entries.size).toBe(0);
  });
});

describe.each([
  'no-library',
  'no-keychain',
  'locked',
  'no-answer',
  'unconfirmed',
  'refused',
] as const)('the fault %s', (fault) => {
  it('is passed on, and changes nothing', async () => {
    const { start, keychain } = await withSavedPassword();
    keychain.failWith(fault);
    const { eduroam } = start().records;
    expect(await eduroam.read()).toEqual(fail(fault));
    expect(await eduroam.update(() => ({ password: 'other' }))).toEqual(fail(fault));
    expect(await eduroam.forget()).toEqual(fail(fault));
    expect(keychain.requests.map(({ action }) => action)).not.toContain('set');
    expect(eduroam.isKept).toBe(true);
  });

  it('does not list a record that was not written', async () => {
    const { start, keychain } = newProfile();
    keychain.faults = { set: fault };
    expect(await start().records.eduroam.update(() => SAVED)).toEqual(fail(fault));
    // With no clear answer it may have been written, and that is noted as not known.
    const unsure = fault === 'no-answer' || fault === 'unconfirmed' ? ['eduroam'] : [];
    expect(start().settings.value).toMatchObject({ remembered: [], unsure });
  });
});

describe('forgetting', () => {
  it('finds an entry though the settings file was lost', async () => {
    const { start, keychain, settingsPath } = await withSavedPassword();
    rmSync(settingsPath);
    expect(await start().records.eduroam.forget()).toEqual(DONE);
    expect(keychain.entries.size).toBe(0);
  });

  it('leaves the entry unknown when the removal is not confirmed', async () => {
    const { start, keychain } = await withSavedPassword();
    keychain.faults = { delete: 'unconfirmed' };
    expect(await start().records.eduroam.forget()).toEqual(fail('unconfirmed'));
    expect(start().settings.value).toMatchObject({ remembered: [], unsure: ['eduroam'] });
  });

  it('succeeds on a computer that has never had a keychain', async () => {
    const { start, keychain } = newProfile();
    keychain.failWith('no-keychain');
    expect(await start().records.eduroam.forget()).toEqual(DONE);
  });

  it('is all that is left when IT forbids remembering', async () => {
    const { start, keychain } = await withSavedPassword();
    const { eduroam } = start({ allowRemembering: false }).records;
    expect(await eduroam.read()).toEqual(DONE);
    expect(await eduroam.update(() => SAVED)).toEqual(fail('forbidden'));
    expect(await eduroam.replace(SAVED)).toEqual(fail('forbidden'));
    expect(keychain.requests).toEqual([]);
    expect(await eduroam.forget()).toEqual(DONE);
    expect(keychain.entries.size).toBe(0);
  });
});

describe('when the settings lose track', () => {
  const blockWrites = (settingsPath: string) => mkdirSync(`${settingsPath}.tmp`);

  it.each([true, false])('a damaged file hides nothing (set aside: %s)', async (isSetAside) => {
    const { start, settingsPath } = await withSavedPassword();
    writeFileSync(settingsPath, 'damaged');
    if (isSetAside) await start().settings.setAside();
    const { records, settings } = start();
    expect(settings.value.unsure).toEqual(['details', 'history', 'eduroam']);
    expect(records.history.isKept).toBe(true);
    expect(await records.eduroam.read()).toEqual({ ok: true, value: SAVED });
    expect(await records.details.read()).toEqual(DONE);
    expect(settings.value).toMatchObject({ remembered: ['eduroam'], unsure: ['history'] });
  });

  it('a locked or absent keychain leaves it unknown, also after Forget', async () => {
    const { start, settingsPath, keychain } = await withSavedPassword();
    writeFileSync(settingsPath, 'damaged');
    const { records, settings } = start();
    for (const fault of ['locked', 'no-keychain'] as const) {
      keychain.failWith(fault);
      expect(await records.eduroam.refresh({ mayPrompt: false })).toEqual(fail(fault));
      expect(await records.eduroam.forget()).toEqual(fail(fault));
    }
    await settings.reset();
    expect(start().settings.value.unsure).toContain('eduroam');
  });

  it('a refresh finds what a deleted file listed, without fetching the secret', async () => {
    const { start, settingsPath, keychain } = await withSavedPassword();
    rmSync(settingsPath);
    expect(await start().records.eduroam.refresh({ mayPrompt: false })).toEqual(DONE);
    expect(keychain.requests).toEqual([{ action: 'peek', name: 'eduroam' }]);
    expect(start().settings.value.remembered).toEqual(['eduroam']);
  });

  it('a file that cannot be written stops no save, and the entry can be found again', async () => {
    const { start, settingsPath } = newProfile();
    blockWrites(settingsPath);
    const { eduroam } = start().records;
    expect(await eduroam.replace(SAVED)).toEqual(DONE);
    expect(await eduroam.read()).toEqual({ ok: true, value: SAVED });
    const later = start().records.eduroam;
    await later.refresh({ mayPrompt: false });
    expect(await later.read()).toEqual({ ok: true, value: SAVED });
  });

  it('a write that fails after the save still leaves the entry found', async () => {
    const { start, settingsPath, keychain } = newProfile();
    const save = keychain.entries.set.bind(keychain.entries);
    keychain.entries.set = (name, text) => (blockWrites(settingsPath), save(name, text));
    expect(await start().records.eduroam.update(() => SAVED)).toEqual(DONE);
    expect(await start().records.eduroam.read()).toEqual({ ok: true, value: SAVED });
  });
});

describe('an entry that an earlier release marked as outdated', () => {
  async function withOutdatedPassword() {
    const profile = await withSavedPassword();
    await profile.start().settings.set({ outdated: ['eduroam'] });
    return profile;
  }

  it('is not handed out, also when the keychain will not drop it', async () => {
    const { start, keychain } = await withOutdatedPassword();
    expect(await start().records.eduroam.read()).toEqual(fail('outdated'));
    keychain.faults = { delete: 'refused' };
    expect(await start().records.eduroam.forget()).toEqual(fail('refused'));
    await start().settings.reset();
    expect(await start().records.eduroam.read()).toEqual(fail('outdated'));
  });

  it('loses the mark once it is replaced', async () => {
    const { start } = await withOutdatedPassword();
    await start().records.eduroam.replace({ password: 'newer' });
    expect(await start().records.eduroam.read()).toEqual({
      ok: true,
      value: { password: 'newer' },
    });
  });
});
