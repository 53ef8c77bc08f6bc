import { WITH_SHORTCUT } from './support/app';
import { expect, test } from './support/fixtures';
import {
  atPage,
  button,
  choose,
  field,
  GOOD,
  goTo,
  press,
  readCard,
  shown,
} from './support/screen';
import { textsIn } from './support/texts';
import { hasFocus, isVisible } from './support/windows';

const t = textsIn('en');

test('a failing verdict leads to a password that passes, and that one to the change', async ({
  page,
}) => {
  await goTo(page, 'Check');
  await field(page, 'Account password').fill('Sommar2024!');
  await press(page, 'Suggest a new one');
  await shown(page, 'This is a new, random password.');
  const suggested = await field(page, 'Account password').inputValue();
  await press(page, 'Show the password');
  await expect(field(page, 'Account password')).toHaveAttribute('type', 'text');
  await expect(button(page, 'Change to this password')).toBeFocused();
  await press(page, 'Change to this password');
  await press(page, 'Back', t.change.choose);
  expect(await readCard(page, t.guide.ownKept)).toBe(suggested);
});

test('the popup hands over to the window with the right kind, and is left empty', async ({
  launch,
  outside,
}) => {
  const app = await launch({ settings: WITH_SHORTCUT });
  const popup = await app.popup();
  await outside.press('ctrl+shift+j');
  await hasFocus(app, 'quick');
  await choose(popup, 'eduroam');
  await field(popup, 'eduroam password').fill(GOOD.eduroam);
  await press(popup, 'Change to this password');
  await isVisible(app, 'quick', false);
  await hasFocus(app, 'index');
  await expect(popup.locator('[data-secret] input')).toHaveValue('');
  await atPage(app.page, t.eduroam.choose);
  expect(await readCard(app.page, t.guide.ownKept)).toBe(GOOD.eduroam);
});
