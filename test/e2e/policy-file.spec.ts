import { readFile } from 'node:fs/promises';
import { settingsPathOf } from './support/app';
import { expect, test } from './support/fixtures';
import { changeUpToPortal, rememberName, sayYes } from './support/flows';
import { button, field, GOOD, GOOD_VERDICT, goTo, press, readCard } from './support/screen';
import { shown, unfold, verdict } from './support/screen';

const POLICY = {
  name: 'Högskolans nya policy',
  account: { minLength: 18 },
  passphrase: { minWords: 8 },
  lockout: { attempts: 5, minutes: 15 },
  addresses: { change: 'https://konto.example.org' },
  allowRemembering: false,
  leakCheck: { allowed: false },
};

test('checker, generator, guides and texts follow a file saved by PowerShell', async ({
  launch,
  outside,
}) => {
  const text = `\ufeff${JSON.stringify(POLICY, null, 2).replaceAll('\n', '\r\n')}`;
  const { page } = await launch({ at: 'Check', policy: Buffer.from(text, 'utf16le') });
  await unfold(page, 'Rules and time to guess');
  await shown(page, 'At least 18 characters');
  await field(page, 'Account password').fill(GOOD.account);
  await expect(verdict(page)).toContainText('3 characters too short');
  await expect(page.getByText('known leaks online')).toHaveCount(0);
  expect(await page.evaluate(() => window.bridge.ask('leak:check', { password: 'a' }))).toEqual({
    result: 'failed',
    reason: 'forbidden',
  });

  await goTo(page, 'Generate');
  expect((await readCard(page)).split('-')).toHaveLength(8);
  await goTo(page, 'Help');
  await page.getByRole('button', { name: 'I am locked out' }).click();
  await shown(page, 'After 5 wrong tries, the account locks for 15 minutes.');

  await changeUpToPortal(page, GOOD.account + GOOD.eduroam);
  await press(page, 'Open the portal');
  await expect.poll(() => outside.opened()).toEqual(['xdg-open https://konto.example.org']);
  await sayYes(page, 'Update your devices');
  await expect(page.getByRole('checkbox', { name: 'Warn me' })).toHaveCount(0);

  await goTo(page, 'Settings');
  await shown(page, POLICY.name);
  await expect(field(page, 'Full name')).toBeVisible();
  await expect(button(page, 'Remember in the keychain')).toHaveCount(0);
});

test('a refused file is explained, allows nothing optional and leaves what is stored', async ({
  launch,
  outside,
  desktop,
}) => {
  const remembered = async () =>
    JSON.parse(await readFile(settingsPathOf(desktop), 'utf8')).remembered;
  const before = await launch();
  await rememberName(before.page, 'Anna Bergqvist');
  await expect.poll(() => outside.keychainEntry('details')).toContain('Bergqvist');
  await expect.poll(remembered).toEqual(['details']);
  const stored = await outside.wholeKeychain();
  await before.quit();

  const app = await launch({ at: 'Check', policy: { ...POLICY, account: { minLenght: 18 } } });
  const { page } = app;
  await shown(page, 'The built-in rules apply');
  await page.getByText('What to tell IT').click();
  await shown(page, 'Did you mean account.minLength?');
  await field(page, 'Account password').fill(GOOD.account);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await expect(page.getByText('known leaks online')).toHaveCount(0);
  expect(await page.evaluate(() => window.bridge.ask('leak:check', { password: 'a' }))).toEqual({
    result: 'failed',
    reason: 'forbidden',
  });

  await goTo(page, 'Settings');
  await field(page, 'Full name').fill('Someone Else');
  await expect(button(page, 'Remember in the keychain')).toHaveCount(0);
  await app.quit();
  expect(await outside.wholeKeychain()).toBe(stored);
  expect(await remembered()).toEqual(['details']);
});
