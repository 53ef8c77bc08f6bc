import type { Page } from '@playwright/test';
import { WITH_SHORTCUT } from './support/app';
import { expect, test } from './support/fixtures';
import { atPage, choose, field, GOOD, goTo, press, readCard, shown } from './support/screen';
import { textsIn } from './support/texts';
import { hasFocus, isVisible } from './support/windows';

const t = textsIn('en');
const isChosen = (page: Page, name: string) =>
  expect(page.getByRole('radio', { name })).toBeChecked();

test('a failing verdict leads to a password that passes, and that one to the change', async ({
  page,
}) => {
  await goTo(page, 'Check');
  await field(page, 'Account password').fill('Sommar2024!');
  await press(page, 'Suggest one that passes', 'Generate a password');
  await isChosen(page, 'Passphrase');
  const suggested = await readCard(page);

  await goTo(page, 'Check');
  await field(page, 'Account password').fill(suggested);
  await press(page, 'Change to this password');
  await press(page, 'Back', t.change.choose);
  expect(await readCard(page)).toBe(suggested);
});

test('the popup hands over to the window with the right kind, and is left empty', async ({
  launch,
  outside,
}) => {
  const app = await launch({ settings: WITH_SHORTCUT });
  const popup = await app.popup();
  const ask = async (password: string, wayOn: string) => {
    await outside.press('ctrl+shift+j');
    await hasFocus(app, 'quick');
    await choose(popup, 'eduroam');
    await field(popup, 'eduroam password').fill(password);
    await press(popup, wayOn);
    await isVisible(app, 'quick', false);
    await hasFocus(app, 'index');
    await expect(popup.locator('[data-secret] input')).toHaveValue('');
  };

  await ask('Sommar1', 'Suggest one that passes');
  await atPage(app.page, 'Generate a password');
  await isChosen(app.page, 'eduroam');
  await shown(app.page, 'Good for eduroam');

  await ask(GOOD.eduroam, 'Change to this password');
  await atPage(app.page, t.eduroam.choose);
  expect(await readCard(app.page)).toBe(GOOD.eduroam);
});
