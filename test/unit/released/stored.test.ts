import { copyFileSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import { createEngineLoader } from '../../../src/policy/engine-loader';
import { History } from '../../../src/main/storage/keychain/history';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import { loadPolicy } from '../../../src/policy/load';
import { newProfile } from '../main/storage/profile';
import { releasedFile, releasedJson, RELEASES, type Release } from './fixtures';

function upgradedProfile(release: Release, settingsFile = 'settings.json') {
  const profile = newProfile();
  copyFileSync(releasedFile(release, settingsFile), profile.settingsPath);
  for (const [name, text] of Object.entries<string>(releasedJson(release, 'keychain.json'))) {
    profile.keychain.entries.set(name, text);
  }
  return { ...profile, ...profile.start() };
}

function storedFields(release: Release, name: string) {
  const { formatVersion, ...fields } = JSON.parse(releasedJson(release, 'keychain.json')[name]);
  expect(formatVersion).toBe(1);
  return fields;
}

describe.each(RELEASES)('what release %s stored', (release) => {
  it('keeps every setting, also through a later change', async () => {
    const { settings, settingsPath } = upgradedProfile(release);
    const { formatVersion, ...stored } = releasedJson(release, 'settings.json');
    expect(settings.fault).toBeNull();
    const { accountType, lastChange, ...unchanged } = stored;
    expect(settings.value).toMatchObject({
      ...unchanged,
      accountTypes: [accountType],
      accounts: { [accountType]: { lastChange } },
    });

    await settings.set({ theme: 'light' });
    const written = JSON.parse(readFileSync(settingsPath, 'utf8'));
    expect(written).toMatchObject({ formatVersion, ...stored, theme: 'light' });
  });

  it.each(['details', 'history', 'eduroam'] as const)('opens the %s record whole', async (name) => {
    const read = await upgradedProfile(release).records[name].read();
    expect(read).toMatchObject({ ok: true, value: storedFields(release, name) });
  });

  it('still knows an old password by its fingerprint', async () => {
    const history = new History(upgradedProfile(release).records.history, BUILT_IN_POLICY);
    expect(await history.compare('Kx7mQp2vRt9w')).toMatchObject({ result: 'used' });
  });

  it('applies a policy file that sets every field', async () => {
    const { $schema, ...fields } = releasedJson(release, 'policy.json');
    const engineFor = createEngineLoader(fromRoot('out/data'));
    expect($schema).toBeDefined();
    expect(await loadPolicy(releasedFile(release, 'policy.json'), engineFor)).toMatchObject({
      origin: 'file',
      policy: fields,
    });
  });
});

describe('settings that c6fac83 left in the middle of an eduroam change', () => {
  const open = () => upgradedProfile('c6fac83', 'settings-in-doubt.json');

  it('still withhold the outdated password', async () => {
    expect(await open().records.eduroam.read()).toEqual({ ok: false, fault: 'outdated' });
  });

  it('still find a record whose saving was cut short', async () => {
    const value = storedFields('c6fac83', 'history');
    expect(await open().records.history.read()).toMatchObject({ ok: true, value });
  });
});
