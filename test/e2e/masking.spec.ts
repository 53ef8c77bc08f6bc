import { WITH_SHORTCUT } from './support/app';
import { expect, test } from './support/fixtures';
import { field, GOOD, goTo, press } from './support/screen';
import { hasFocus, isVisible } from './support/windows';

test.use({ appOptions: { settings: WITH_SHORTCUT } });

test('a screen lock and a suspend mask and empty the fields', async ({ app, page, outside }) => {
  const suspend = () => app.electron.evaluate(({ powerMonitor }) => powerMonitor.emit('suspend'));
  const password = field(page, 'Account password');
  await app.popup();
  for (const leave of [suspend, () => outside.lockScreen()]) {
    await password.fill(GOOD.account);
    await press(page, 'Show');
    await leave();
    await expect(password).toHaveValue('');
    await expect(password).toHaveAttribute('type', 'password');
  }
  await outside.press('ctrl+shift+j');
  await hasFocus(app, 'quick');
  await outside.lockScreen();
  await isVisible(app, 'quick', false);
});

test('a reveal ends when the window loses focus', async ({ app, page, outside }) => {
  await app.popup();
  await goTo(page, 'Generate');
  await press(page, 'Show');
  await expect(page.locator('[data-secret]')).toHaveCount(1);
  await outside.press('ctrl+shift+j');
  await expect(page.locator('[data-secret]')).toHaveCount(0, { timeout: 20_000 });
});

test('capture is blocked only while a secret is revealed', async ({ app, page }) => {
  // Linux ignores the call, so the test can only see that it is made.
  await app.electron.evaluate(({ BrowserWindow }) => {
    globalThis.blocked = [];
    for (const window of BrowserWindow.getAllWindows())
      window.setContentProtection = (isOn) => globalThis.blocked.push(isOn);
  });
  const calls = () => app.electron.evaluate(() => globalThis.blocked);
  await goTo(page, 'Generate');
  await press(page, 'Show');
  await expect.poll(calls).toEqual([true]);
  await goTo(page, 'Help');
  await expect.poll(calls).toEqual([true, false]);
});
