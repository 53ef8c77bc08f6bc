import { expect, test } from './support/fixtures';
import { CHOOSE } from './support/flows';
import {
  button,
  choose,
  field,
  GOOD_VERDICT,
  goTo,
  press,
  readCard,
  shown,
} from './support/screen';
import { unfold, verdict } from './support/screen';
import { pickFromTray } from './support/windows';

test('each kind starts masked, and is rated the same when pasted into Check', async ({ page }) => {
  const kinds = [
    ['Passphrase', /^[A-Za-z\d]+(-[A-Za-z\d]+){5,}$/, 'Account', 'Random words'],
    ['Complex', /^(?=.*\d)[^Il1O0^`~'"\\|]{16}$/, 'Account', 'Random characters'],
    ['eduroam', /^(?=.*\d).{7}$/, 'eduroam', 'For Wi-Fi only'],
  ] as const;
  const rating = async (fold: string) => {
    await unfold(page, fold);
    const bits = await page
      .getByText(/^\d+ bits$/)
      .first()
      .innerText();
    return [await page.locator('.strength strong').innerText(), bits];
  };
  for (const [kind, shape, checkAs, about] of kinds) {
    await goTo(page, 'Generate');
    await choose(page, kind);
    await shown(page, about);
    const whileMasked = await page.content();
    const password = await readCard(page);
    expect(password).toMatch(shape);
    expect(whileMasked).not.toContain(password);
    const generated = await rating('How strong is it?');

    await goTo(page, 'Check');
    await choose(page, checkAs);
    await field(page, `${checkAs} password`).fill(password);
    await expect(verdict(page)).toContainText(GOOD_VERDICT);
    expect(await rating('Rules')).toEqual(generated);
  }
});

test('the controls stop at the policy, and a long password is shown as copied', async ({
  app,
  page,
  outside,
}) => {
  await app.window('index', 'setSize', 640, 480);
  await goTo(page, 'Generate');
  await expect(field(page, 'Number of words')).toHaveAttribute('min', '6');
  await choose(page, 'Complex');
  await field(page, 'Number of characters').press('Home');
  await shown(page, '10 characters');
  await field(page, 'Number of characters').press('End');
  await shown(page, `${await field(page, 'Number of characters').inputValue()} characters`);

  await press(page, 'Copy');
  await press(page, 'Show');
  const secret = page.locator('[data-secret]');
  await expect.poll(() => outside.clipboard()).toBe(await secret.innerText());
  await expect(secret).toHaveCSS('hyphens', 'none');
  await expect(secret).toHaveCSS('font-variant-ligatures', 'none');
  expect(await secret.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test('a generated password can be spelt out and taken into the guide', async ({ page }) => {
  await goTo(page, 'Generate');
  const first = await readCard(page);
  await press(page, 'New one');
  await expect(page.getByText('A new password is ready.')).toBeAttached();
  const second = await readCard(page);
  expect(second).not.toBe(first);
  await press(page, 'Spell it out');
  await expect(page.locator('.spelling .mono')).toHaveText(second.match(/[a-z]+|./gi)!);
  await expect(page.locator('.spelling .mono').last()).toBeInViewport({ ratio: 1 });
  for (const announced of await page.getByRole('status').allTextContents())
    expect(announced).not.toContain(second.slice(0, 8));

  await press(page, 'Change to this password', CHOOSE);
  expect(await readCard(page)).toBe(second);
});

test('a word is swapped by keyboard, is paid for, and stays masked with the rest', async ({
  page,
  outside,
}) => {
  const figures = page.getByText(/^\d+ bits$/);
  const bits = async () => (await figures.allInnerTexts()).map((text) => parseInt(text));
  await goTo(page, 'Generate');
  await unfold(page, 'How strong is it?');
  await expect(figures).toHaveCount(2);
  const [, drawn] = await bits();
  const secret = page.locator('[data-secret]');
  const words = secret.getByRole('button');
  await press(page, 'Show');
  await words.first().waitFor();
  const before = await words.allTextContents();
  const last = before.length - 1;

  await page.keyboard.press('Shift+Tab');
  await expect(words.last()).toHaveAccessibleName(before[last]!);
  await expect(words.last()).toHaveAccessibleDescription(`Swap word ${before.length}`);
  await page.keyboard.press('Enter');
  await expect(words.last()).not.toHaveText(before[last]!);
  await expect(words.last()).toBeFocused();
  await expect(page.getByText(`Word ${before.length} is swapped.`)).toHaveCount(1);
  expect((await words.allTextContents()).slice(0, last)).toEqual(before.slice(0, last));
  for (const shownBits of await bits()) expect(shownBits).toBeLessThan(drawn!);

  const password = (await secret.textContent())!;
  await secret.selectText();
  await outside.press('ctrl+c');
  await expect.poll(() => outside.clipboard()).toBe(password);

  await outside.lockScreen();
  await expect(button(page, 'Show')).toBeFocused();
  await expect(page.locator('.secret')).toHaveText(/^•+$/);
});

test('a word that reads like a button is told apart from it', async ({ app, page }) => {
  const phrase = 'Hide-copy-back-show-start-help7';
  // A stand-in for main, since a real draw starts with this word once in 2,000 times.
  await app.electron.evaluate(({ ipcMain }, phrase) => {
    ipcMain.removeHandler('secret:read');
    ipcMain.handle('secret:read', () => phrase);
  }, phrase);
  await goTo(page, 'Generate');
  expect(await readCard(page)).toBe(phrase);
  await expect(page.locator('.secret')).toHaveText(/^•+$/);

  await press(page, 'Show');
  const namesakes = page.getByRole('button', { name: 'Hide', exact: true });
  await expect(namesakes).toHaveCount(2);
  await expect(namesakes.first()).toHaveAccessibleDescription('Swap word 1');
  await expect(namesakes.last()).toHaveAccessibleDescription('');
});

test.describe('with a tray', () => {
  test.use({ desktopOptions: { tray: true } });

  test('the choices outlast a restart, and the tray follows them', async ({ launch, outside }) => {
    const first = await launch({ at: 'Generate' });
    await choose(first.page, 'Complex');
    await field(first.page, 'Number of characters').press('ArrowRight');
    await shown(first.page, '17 characters');
    await first.quit();

    const { page } = await launch();
    await pickFromTray(outside, 'Copy a new password');
    await expect.poll(() => outside.clipboard()).toHaveLength(17);
    await goTo(page, 'Generate');
    await expect(page.getByRole('radio', { name: 'Complex' })).toBeChecked();
  });
});
