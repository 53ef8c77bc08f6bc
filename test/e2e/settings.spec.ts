import { existsSync } from 'node:fs';
import { readFile, symlink } from 'node:fs/promises';
import { settingsPathOf, writeSettings } from './support/app';
import { expect, test } from './support/fixtures';
import { rememberName } from './support/flows';
import { atPage, button, choose, field, goTo, press, shown, verdict } from './support/screen';

test('details are held until quit, unless remembered', async ({ launch, outside }) => {
  const first = await launch();
  await rememberName(first.page, 'Åsa Lindqvist');
  await shown(first.page, 'Saved in the keychain.');
  await field(first.page, 'Username').fill('qzvwer');
  await first.quit();
  expect(await outside.keychainEntry('details')).not.toContain('qzvwer');

  const { page } = await launch({ at: 'Check' });
  await field(page, 'Account password').fill('Kx7-Lindqvist-mQp2vRt');
  await expect(verdict(page)).toContainText('part of your name');
});

test('a bad personnummer is pointed out without swallowing the next click', async ({ page }) => {
  await goTo(page, 'Settings');
  await field(page, 'Personal identity number').fill('123');
  await press(page, 'Remember in the keychain');
  await shown(page, 'Not valid. Check the digits.');
  await shown(page, 'Saved in the keychain.');
});

test('Forget everything empties the keychain and removes the settings', async ({
  page,
  desktop,
  outside,
}) => {
  await outside.storeInKeychain('eduroam', 'left by an earlier profile');
  await rememberName(page, 'Åsa Lindqvist');
  await expect(button(page, 'Forget: About me')).toBeVisible();
  await press(page, 'Forget everything');
  await button(page.getByRole('dialog'), 'Forget everything').click();
  await shown(page, 'Everything is forgotten.');
  await expect(field(page, 'Full name')).toHaveValue('');
  expect(await outside.wholeKeychain()).toBe('');
  expect(existsSync(settingsPathOf(desktop))).toBe(false);
});

for (const [kind, text, message] of [
  ['damaged settings', '{"formatVersion":1,"theme":', 'Your settings file is damaged.'],
  ['settings from a newer version', '{"formatVersion":99}', 'A newer version of the app saved'],
] as const) {
  test(`${kind} are reported and left as they are`, async ({ launch, desktop }) => {
    await writeSettings(desktop, text);
    const app = await launch();
    await shown(app.page, message);
    await goTo(app.page, 'Settings');
    await choose(app.page, 'Svenska');
    await atPage(app.page, 'Inställningar');
    await app.quit();
    expect(await readFile(settingsPathOf(desktop), 'utf8')).toBe(text);
  });
}

test('a full disk is reported, and the old settings stay whole', async ({ launch, desktop }) => {
  const { page } = await launch({ settings: { theme: 'light' } });
  const before = await readFile(settingsPathOf(desktop), 'utf8');
  await symlink('/dev/full', `${settingsPathOf(desktop)}.tmp`);
  await goTo(page, 'Settings');
  await choose(page, 'Dark');
  await shown(page, 'the disk is full');
  expect(await readFile(settingsPathOf(desktop), 'utf8')).toBe(before);
});

test('with its settings lost, Settings still shows what the keychain holds', async ({
  launch,
  desktop,
  outside,
}) => {
  const saved = JSON.stringify({ formatVersion: 1, name: 'Åsa Lindqvist' });
  await outside.storeInKeychain('details', saved);
  await writeSettings(desktop, 'damaged');
  const { page } = await launch();
  await press(page, 'Set it aside and start afresh');
  await goTo(page, 'Settings');
  await expect(page.locator('.stored li')).toContainText([
    'In the desktop’s keychain',
    'Not stored',
    'Not stored',
  ]);
  await press(page, 'Forget: About me');
  await shown(page, 'Forgotten.');
  expect(await outside.wholeKeychain()).toBe('');
});

test('a shutdown that is cancelled leaves the app running, and one that is not ends it', async ({
  app,
  page,
}) => {
  // Stand-ins for the two messages that Windows sends.
  await app.window('index', 'emit', 'query-session-end', {});
  await goTo(page, 'Settings');
  await choose(page, 'Svenska');
  await atPage(page, 'Inställningar');
  await app.window('index', 'emit', 'session-end', {}).catch(() => undefined);
  await app.exited;
});
