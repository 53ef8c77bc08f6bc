import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { commandLine, WITH_SHORTCUT } from './support/app';
import { expect, test } from './support/fixtures';
import { atPage, choose, field, GOOD, GOOD_VERDICT, goTo, readCard } from './support/screen';
import { verdict } from './support/screen';
import { answerDialog, clickTrayIcon, hasFocus, isVisible, pickFromTray } from './support/windows';
import { placeOnceFocused } from './support/windows';

test.use({ appOptions: { settings: WITH_SHORTCUT } });

test.describe('with a tray', () => {
  test.use({ desktopOptions: { tray: true } });

  test('the shortcut opens Quick check, and Esc closes and empties it', async ({
    app,
    page,
    outside,
  }) => {
    const popup = await app.popup();
    await goTo(page, 'Check');
    await field(page, 'Account password').fill('Sommar2024!');
    await outside.copy('left alone');
    await outside.press('ctrl+shift+j');
    await hasFocus(app, 'quick');
    await expect(field(popup, 'Account password')).toHaveValue('');
    await outside.type('Sommar2024!');
    await expect(verdict(popup)).toHaveText((await verdict(page).textContent())!);

    await choose(popup, 'eduroam');
    await field(popup, 'eduroam password').fill(GOOD.eduroam);
    await expect(verdict(popup)).toContainText(GOOD_VERDICT);
    await outside.press('Escape');
    await isVisible(app, 'quick', false);
    await expect(field(popup, 'eduroam password')).toHaveValue('');
  });

  test('the popup opens by the icon, inside the screen, and blur empties it', async ({
    app,
    outside,
  }) => {
    const popup = await app.popup();
    const main = await placeOnceFocused(app, outside, 'index');
    await clickTrayIcon(outside);
    const { x, y, width } = await placeOnceFocused(app, outside, 'quick');
    expect(x).toBeGreaterThan(1000);
    expect(x + width).toBeLessThanOrEqual(1600);
    expect(y).toBeLessThan(100);

    await outside.type(GOOD.account);
    await expect(verdict(popup)).toContainText(GOOD_VERDICT);
    await outside.click(main.x + 40, main.y + main.height - 40);
    await isVisible(app, 'quick', false);
    await expect(field(popup, 'Account password')).toHaveValue('');
  });

  test('a click on the icon closes an open popup, which stays closed', async ({ app, outside }) => {
    await app.popup();
    await pickFromTray(outside, 'Quick check');
    await hasFocus(app, 'quick');
    await clickTrayIcon(outside);
    await isVisible(app, 'quick', false);
    await pickFromTray(outside, 'Change password');
    await atPage(app.page, 'Choose your new password');
    expect(await app.window('quick', 'isVisible')).toBe(false);
  });

  test('the menu copies a password, opens the guides and quits', async ({ launch, outside }) => {
    const app = await launch({ args: ['--hidden'] });
    await app.popup();
    await isVisible(app, 'index', false);
    await pickFromTray(outside, 'Copy a new password');
    await expect.poll(() => outside.clipboard()).not.toBe('');
    await pickFromTray(outside, 'Open');
    await hasFocus(app, 'index');
    await goTo(await app.opened(), 'Generate');
    expect(await readCard(app.page)).toBe(await outside.clipboard());
    await pickFromTray(outside, 'eduroam');
    await atPage(app.page, 'Do you have an eduroam password?');
    await pickFromTray(outside, 'Quit');
    await answerDialog(outside, 'Tab', 'Return');
    await app.exited;
  });
});

test('with no tray, closing is explained once and a second launch brings the window back', async ({
  app,
  outside,
}) => {
  await hasFocus(app, 'index');
  await outside.press('alt+F4');
  await answerDialog(outside, 'Return');
  await isVisible(app, 'index', false);

  await outside.run(...(await commandLine()));
  await hasFocus(app, 'index');
  await outside.press('alt+F4');
  await isVisible(app, 'index', false);
});

test('the shortcut can be changed and turned off', async ({ app, page, outside }) => {
  const isTaken = (keys: string) =>
    app.electron.evaluate(({ globalShortcut }, keys) => globalShortcut.isRegistered(keys), keys);
  await app.popup();
  await goTo(page, 'Settings');
  await field(page, 'and press').selectOption('K');
  await expect.poll(() => isTaken('Control+Shift+K')).toBe(true);
  expect(await isTaken('Control+Shift+J')).toBe(false);
  await outside.press('ctrl+shift+k');
  await hasFocus(app, 'quick');
  await outside.press('Escape');
  await page.getByRole('checkbox', { name: 'keyboard shortcut' }).uncheck();
  await expect.poll(() => isTaken('Control+Shift+K')).toBe(false);
});

test('start at login is opt-in', async ({ page, desktop }) => {
  const entry = join(desktop.home, '.config/autostart/ju-password-helper.desktop');
  await goTo(page, 'Settings');
  expect(existsSync(entry)).toBe(false);
  await page.getByRole('checkbox', { name: 'when I log in' }).check();
  await expect.poll(() => readFile(entry, 'utf8').catch(() => '')).toMatch(/^Exec=.*--hidden/m);
  await page.getByRole('checkbox', { name: 'when I log in' }).uncheck();
  await expect.poll(() => existsSync(entry)).toBe(false);
});
