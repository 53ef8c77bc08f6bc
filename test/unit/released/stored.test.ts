import { copyFileSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import { createEngineLoader } from '../../../src/policy/engine-loader';
import { History } from '../../../src/main/storage/keychain/history';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import { loadPolicy } from '../../../src/policy/load';
import { newProfile } from '../main/storage/profile';
import { releasedFile, releasedJson } from './fixtures';

function upgradedProfile() {
  const profile = newProfile();
  copyFileSync(releasedFile('settings.json'), profile.settingsPath);
  for (const [name, text] of Object.entries<string>(releasedJson('keychain.json'))) {
    profile.keychain.entries.set(name, text);
  }
  return { ...profile, ...profile.start() };
}

function storedFields(name: string) {
  const { formatVersion, ...fields } = JSON.parse(releasedJson('keychain.json')[name]);
  expect(formatVersion).toBe(1);
  return fields;
}

describe('what the release stored', () => {
  it('keeps every setting, also through a later change', async () => {
    const { settings, settingsPath } = upgradedProfile();
    const { formatVersion, ...stored } = releasedJson('settings.json');
    expect(settings.fault).toBeNull();
    expect(settings.value).toMatchObject(stored);

    await settings.set({ theme: 'light' });
    const written = JSON.parse(readFileSync(settingsPath, 'utf8'));
    expect(written).toMatchObject({ formatVersion, ...stored, theme: 'light' });
  });

  it.each(['details', 'history', 'eduroam'] as const)('opens the %s record whole', async (name) => {
    const read = await upgradedProfile().records[name].read();
    expect(read).toMatchObject({ ok: true, value: storedFields(name) });
  });

  it('still knows an old password by its fingerprint', async () => {
    const history = new History(upgradedProfile().records.history, BUILT_IN_POLICY);
    expect(await history.compare('Kx7mQp2vRt9w')).toMatchObject({ result: 'used' });
  });

  it('applies a policy file that sets every field', async () => {
    const { $schema, ...fields } = releasedJson('policy.json');
    const engineFor = createEngineLoader(fromRoot('out/data'));
    expect($schema).toBeDefined();
    expect(await loadPolicy(releasedFile('policy.json'), engineFor)).toMatchObject({
      origin: 'file',
      policy: fields,
    });
  });
});
