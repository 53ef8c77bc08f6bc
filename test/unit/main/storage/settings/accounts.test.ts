import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { accountOf, withAccount } from '../../../../../src/shared/settings';
import { newProfile } from '../profile';

async function withTwoAccounts() {
  const profile = newProfile();
  const { settings } = profile.start();
  await settings.set({ accountTypes: ['functional', 'administrator'], underWay: ['eduroam'] });
  await settings.set(withAccount(settings.value, 'administrator', { lastChange: '2026-01-05' }));
  await settings.set(
    withAccount(settings.value, 'functional', { lastChange: '2026-12-24', devicesLeft: ['phone'] }),
  );
  return { ...profile, settings, file: JSON.parse(readFileSync(profile.settingsPath, 'utf8')) };
}

it('keeps a date and a list for each account over a restart', async () => {
  const { settings, start } = await withTwoAccounts();
  const reopened = start().settings.value;
  expect(reopened).toEqual(settings.value);
  expect(accountOf(reopened, 'administrator')).toMatchObject({ lastChange: '2026-01-05' });
});

it("leaves an earlier release the administrator's date, and takes back what it changed", async () => {
  const { file, settingsPath, start } = await withTwoAccounts();
  expect(file).toMatchObject({ accountType: 'administrator', lastChange: '2026-01-05' });

  writeFileSync(settingsPath, JSON.stringify({ ...file, lastChange: '2027-01-02' }));
  expect(start().settings.value.accounts).toMatchObject({
    administrator: { lastChange: '2027-01-02' },
    functional: { lastChange: '2026-12-24', devicesLeft: ['phone'] },
  });
});

it('keeps the choices of the generator', async () => {
  const { start } = newProfile();
  const complex = { kind: 'complex', length: 20, symbols: true, awkward: false } as const;
  await start().settings.set({ generator: { kind: 'complex', options: { complex } } });
  expect(start().settings.value.generator).toEqual({ kind: 'complex', options: { complex } });
});
