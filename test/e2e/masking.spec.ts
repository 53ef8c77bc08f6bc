import { WITH_SHORTCUT } from './support/app';
import { expect, test } from './support/fixtures';
import { field, GOOD, goTo, press } from './support/screen';
import { hasFocus, isVisible } from './support/windows';

test.use({ appOptions: { settings: WITH_SHORTCUT, at: 'Check' } });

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

test('a password shows only once the capture block is on', async ({ app, page }) => {
  const password = field(page, 'Account password');
  await password.fill(GOOD.account);
  // A stand-in for main, whose answer the test holds back.
  const asked = await app.electron.evaluateHandle(({ ipcMain }) => {
    const answers: (() => void)[] = [];
    ipcMain.removeHandler('secret:showing');
    ipcMain.handle('secret:showing', () => new Promise<void>((answer) => answers.push(answer)));
    return answers;
  });
  await press(page, 'Show');
  await expect.poll(() => asked.evaluate(({ length }) => length)).toBe(1);
  await expect(password).toHaveAttribute('type', 'password');
  await asked.evaluate(([answer]) => answer!());
  await expect(password).toHaveAttribute('type', 'text');
});
