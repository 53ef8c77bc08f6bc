import { expect, test } from './support/fixtures';
import { field, GOOD, goTo, press, readCard, shown } from './support/screen';
import { answerDialog, dialogHasFocus, hasFocus, pickFromTray } from './support/windows';

// The app's own timers run their full 30 seconds.
const AFTER_THE_TIMER = { timeout: 60_000 };

test('a copy and a reveal both end by themselves', async ({ page, outside }) => {
  await goTo(page, 'Generate');
  const password = await readCard(page);
  await press(page, 'Copy');
  await press(page, 'Show');
  await expect.poll(() => outside.clipboard()).toBe(password);
  await expect(page.getByRole('timer')).toHaveText(/Clears in 2\d s/);
  await expect(page.locator('[data-secret]')).toHaveText(password);
  await expect.poll(() => outside.clipboard(), AFTER_THE_TIMER).toBe('');
  await expect(page.locator('[data-secret]')).toHaveCount(0);
});

test('clearing leaves alone what was copied elsewhere', async ({ page, outside }) => {
  await goTo(page, 'Generate');
  await press(page, 'Copy');
  await expect.poll(() => outside.clipboard()).not.toBe('');
  await outside.copy('minutes of the meeting');
  await press(page, 'Clear now');
  await shown(page, 'The password is no longer on the clipboard.');
  expect(await outside.clipboard()).toBe('minutes of the meeting');
});

test('a copy is marked as secret, or the app says that a history may keep it', async ({
  page,
  outside,
}) => {
  await goTo(page, 'Generate');
  await press(page, 'Copy');
  await shown(page, 'Copied.');
  const formats = await outside.run('xclip', ['-out', '-selection', 'clipboard', '-t', 'TARGETS']);
  const isMarked = formats.includes('x-kde-passwordManagerHint');
  await expect(page.getByText('Clipboard history may keep it')).toHaveCount(isMarked ? 0 : 1);
});

test('Ctrl+C on a revealed password is cleared on quit', async ({ app, page, outside }) => {
  await goTo(page, 'Check');
  await field(page, 'Account password').fill(GOOD.account);
  await press(page, 'Show');
  await field(page, 'Account password').focus();
  await hasFocus(app, 'index');
  await outside.press('ctrl+a', 'ctrl+c');
  await shown(page, 'Copied.');
  // On X11 a copy dies with its owner, unless a clipboard manager has taken it over, as here.
  await outside.copy(await outside.clipboard());
  expect(await outside.clipboard()).toBe(GOOD.account);
  await app.quit();
  expect(await outside.clipboard()).toBe('');
});

test('masking also empties the middle-click selection', async ({ app, page, outside }) => {
  await goTo(page, 'Check');
  await field(page, 'Account password').fill(GOOD.account);
  await press(page, 'Show');
  await field(page, 'Account password').focus();
  await hasFocus(app, 'index');
  await outside.press('ctrl+a');
  await expect.poll(() => outside.clipboard('primary')).toBe(GOOD.account);
  await press(page, 'Hide');
  await expect.poll(() => outside.clipboard('primary')).toBe('');
});

test.describe('with a tray', () => {
  test.use({ desktopOptions: { tray: true } });

  test('copied passwords can be found again, and quitting warns', async ({
    app,
    page,
    outside,
  }) => {
    await app.popup();
    const copies: string[] = [];
    for (const count of [1, 2]) {
      await pickFromTray(outside, 'Copy a new password');
      await expect
        .poll(async () => ['', ...copies].includes(await outside.clipboard()))
        .toBe(false);
      expect(copies.push(await outside.clipboard())).toBe(count);
    }
    await app.askToQuit();
    await answerDialog(outside, 'Return');
    expect(await readCard(page)).toBe(copies[1]);
    await page.getByText('Earlier passwords (1)').click();
    const earlier = page.getByRole('group', { name: /^Copied \d/ });
    await earlier.getByRole('button', { name: 'Show' }).click();
    await expect(earlier.locator('[data-secret]')).toHaveText(copies[0]!);
    await press(page, 'Forget this one');
    await expect(page.getByText('Earlier passwords')).toHaveCount(0);

    await app.askToQuit();
    await answerDialog(outside, 'Tab', 'Return');
    await app.exited;
  });
});

test('quitting tells of a clipboard that cannot be cleared, in the same question once it knows', async ({
  app,
  page,
  outside,
}) => {
  await goTo(page, 'Generate');
  await press(page, 'Copy');
  await shown(page, 'Copied.');
  // A stand-in for a clipboard that another program holds open.
  await app.electron.evaluate(({ clipboard }) => {
    clipboard.clear = clipboard.writeText = clipboard.write = async () => undefined;
    clipboard.readText = async () => '';
  });
  // The first time, the failure is found only after the answer, and so needs its own question.
  await app.askToQuit();
  await expect.poll(() => dialogHasFocus(outside)).toBe(true);
  await outside.press('Tab', 'Return');
  await shown(page, 'The password may still be on the clipboard.');
  await answerDialog(outside, 'Return');

  await app.askToQuit();
  await answerDialog(outside, 'Tab', 'Return');
  await app.exited;
});

test('a write that does not take is not called copied', async ({ app, page, outside }) => {
  await outside.copy('older content');
  // A stand-in for a clipboard that another program holds open.
  await app.electron.evaluate(({ clipboard }) => {
    clipboard.writeText = clipboard.write = async () => undefined;
  });
  await goTo(page, 'Generate');
  await press(page, 'Copy');
  await shown(page, 'The password could not be copied');
  expect(await outside.clipboard()).toBe('older content');
});
