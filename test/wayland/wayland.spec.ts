import type { Page } from '@playwright/test';
import { expect, test } from '../e2e/support/fixtures';
import type { Outside } from '../e2e/support/outside';
import { button, GOOD, GOOD_VERDICT, goTo, press, readCard } from '../e2e/support/screen';
import { shown, verdict } from '../e2e/support/screen';
import { hasFocus, isVisible } from '../e2e/support/windows';

test.use({ desktopOptions: { wayland: true } });

const pasted = (outside: Outside) => outside.run('wl-paste', ['--no-newline']);
// The pause lets the window learn the new keyboard's layout.
const type = (outside: Outside, text: string) =>
  outside.run('wtype', ['-s', '300', '-d', '20', '-'], text);

/** Wayland lets a window copy only in answer to a real key or click. */
async function pressForReal(page: Page, outside: Outside, name: string): Promise<void> {
  await button(page, name).focus();
  await type(outside, ' ');
}

async function copyGenerated(page: Page, outside: Outside): Promise<void> {
  await goTo(page, 'Generate');
  const password = await readCard(page);
  await pressForReal(page, outside, 'Copy');
  await shown(page, 'Copied.');
  expect(await pasted(outside)).toBe(password);
}

test('start, type, copy and clear', async ({ app, page, outside }) => {
  await hasFocus(app, 'index');
  expect(await outside.run('swaymsg', ['-t', 'get_tree'])).toContain('"shell": "xdg_shell"');
  await goTo(page, 'Check');
  await type(outside, GOOD.account);
  await expect(page.getByLabel('Account password', { exact: true })).toHaveValue(GOOD.account);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);

  await copyGenerated(page, outside);
  await pressForReal(page, outside, 'Clear now');
  await shown(page, 'The password is no longer on the clipboard.');
  expect(await pasted(outside)).toBe('');
});

test('the timer clears without focus, and the app says what it knows', async ({
  app,
  page,
  outside,
}) => {
  await hasFocus(app, 'index');
  await copyGenerated(page, outside);
  await outside.run('swaymsg', ['workspace', 'elsewhere']);
  await expect.poll(() => app.window('index', 'isFocused')).toBe(false);
  await expect.poll(() => pasted(outside), { timeout: 60_000 }).toBe('');
  await shown(page, 'The app has taken the password off the clipboard.');

  await outside.run('swaymsg', ['workspace', 'back_and_forth']);
  await shown(page, 'The password is no longer on the clipboard.');
  expect(await pasted(outside)).toBe('');
});

test('the shortcut gives the true reason, and a command that opens Quick check', async ({
  app,
  page,
  outside,
}) => {
  const popup = await app.popup();
  await goTo(page, 'Settings');
  await page.getByRole('checkbox', { name: 'keyboard shortcut' }).check();
  await shown(page, 'This desktop uses Wayland');
  await expect(page.getByText('Another program')).toHaveCount(0);

  const command = await page.getByText(/--quick-check$/).textContent();
  await outside.run('swaymsg', [`bindsym F9 exec ${command}`]);
  await outside.run('wtype', ['-s', '300', '-k', 'F9']);
  await hasFocus(app, 'quick');
  await type(outside, GOOD.account);
  await expect(verdict(popup)).toContainText(GOOD_VERDICT);
  await press(popup, 'Change to this password');
  await shown(page, 'Practise typing it');
});

test('the popup closes when another window takes the focus', async ({ app, outside }) => {
  await app.electron.evaluate(({ app }) => app.emit('second-instance', {}, ['--quick-check']));
  await hasFocus(app, 'quick');
  await outside.run('swaymsg', ['workspace', 'elsewhere']);
  await isVisible(app, 'quick', false);
});

test('the self-test tries the clipboard, and puts back what was there', async ({
  app,
  page,
  outside,
}) => {
  await outside.run('wl-copy', [], 'my own text');
  await hasFocus(app, 'index');
  await expect.poll(() => pasted(outside)).toBe('my own text');
  await goTo(page, 'Settings');
  await pressForReal(page, outside, 'Check this computer');
  await shown(page, 'A test text was copied and cleared.');
  await expect.poll(() => pasted(outside)).toBe('my own text');
});
