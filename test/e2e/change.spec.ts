import { readFile } from 'node:fs/promises';
import { settingsPathOf } from './support/app';
import { expect, test } from './support/fixtures';
import { changeAndRemember, changeUpToPortal, CHECKLIST, CHOOSE, CONFIRM } from './support/flows';
import { offerOwn, PORTAL, practiceField, PRACTISE, practiseParts } from './support/flows';
import { sayYes, startChange } from './support/flows';
import { atPage, button, choose, GOOD, goTo, press, readCard, shown } from './support/screen';
import { unfold, verdict } from './support/screen';
import { answerDialog } from './support/windows';

test('from a generated passphrase to the checklist', async ({ page, outside }) => {
  await startChange(page);
  const password = await readCard(page);
  await press(page, 'Continue', PRACTISE);

  await practiceField(page).fill(`${password.slice(0, 3)}#`);
  await press(page, 'Check my typing');
  await shown(page, 'Character 4 is wrong.');
  const words = password.split('-');
  const stretch = (from: number, to: number) => words.slice(from, to).join('-');
  // Only the first hint is asked for. The later ones come by themselves, to someone who waits.
  expect(await practiseParts(page)).toEqual(
    [0, 2, 4].flatMap((at) => [stretch(at, at + 2), stretch(0, at + 2)]),
  );
  await shown(page, 'This time it does not come by itself.');
  await expect(page.locator('.lesson [data-secret]')).toHaveCount(0);
  await page.keyboard.type(`${password}\n`);
  await shown(page, 'You typed all of it from memory.');
  await press(page, 'Continue', PORTAL);

  await press(page, 'Open myaccount.ju.se');
  await expect.poll(() => outside.opened()).toEqual(['xdg-open https://myaccount.ju.se']);
  await press(page, 'Copy');
  await expect.poll(() => outside.clipboard()).toBe(password);
  await press(page, 'Back', PRACTISE);
  await press(page, 'Back', CHOOSE);
  expect(await readCard(page)).toBe(password);
  await press(page, 'Continue', PRACTISE);
  await press(page, 'Continue', PORTAL);

  await sayYes(page);
  await press(page, 'Continue', CHECKLIST);
  await expect(page.getByRole('checkbox')).toHaveCount(4);
  await expect(button(page, 'Finish')).toBeInViewport({ ratio: 1 });
  await press(page, 'Finish', 'Change your password');
  await shown(page, 'You last changed your password on');
  expect(await outside.wholeKeychain()).toBe('');
});

test('a no explains, records nothing and keeps the earlier try at hand', async ({
  page,
  desktop,
  outside,
}) => {
  await changeUpToPortal(page, GOOD.account);
  await press(page, 'I have tried it', CONFIRM);
  await choose(page, 'No, it refused');
  await press(page, 'Continue', CHOOSE);
  await shown(page, 'These are the likely reasons');
  await unfold(page, 'Passwords that you tried earlier');
  expect(await readCard(page, 'Try 1')).toBe(GOOD.account);
  expect(await outside.wholeKeychain()).toBe('');
  await expect(readFile(settingsPathOf(desktop))).rejects.toThrow('ENOENT');
});

test('a password that fails cannot go on', async ({ page }) => {
  await startChange(page);
  await offerOwn(page, 'Sommar2024!');
  await expect(page.locator('.strength')).toContainText('Does not pass');
  await atPage(page, CHOOSE);
});

test('the password outlasts a closed window, a screen lock and a crash', async ({
  launch,
  outside,
}) => {
  const app = await launch({ settings: { trayExplained: true } });
  await changeUpToPortal(app.page, GOOD.account);
  await app.popup();
  await outside.lockScreen();
  await app.window('index', 'close');
  await app.page.waitForEvent('close');
  expect(await readCard(await app.reopen())).toBe(GOOD.account);

  process.kill(await app.window('index', 'getOSProcessId'), 'SIGKILL');
  // Playwright cannot return to a page that has crashed, so main does the looking.
  const inPage = (script: string) =>
    app.window('index', 'executeJavaScript', script).catch(() => null);
  await expect.poll(() => app.page.evaluate(() => 'alive').catch(() => 'gone')).toBe('gone');
  await expect.poll(() => inPage(`document.querySelector('h1')?.textContent`)).toBe(PORTAL);
  await inPage(`document.querySelector('.secret-card button').click()`);
  await expect
    .poll(() => inPage(`document.querySelector('[data-secret]')?.textContent`))
    .toBe(GOOD.account);
});

test('cancelling or quitting after the portal asks first', async ({ app, page, outside }) => {
  await changeUpToPortal(page, GOOD.account);
  await press(page, 'Cancel');
  await press(page, 'Stay in the guide');
  await goTo(page, 'Help');
  await app.askToQuit();
  await answerDialog(outside, 'Return');
  await atPage(page, PORTAL);
  expect(await readCard(page)).toBe(GOOD.account);

  await app.askToQuit();
  await answerDialog(outside, 'Tab', 'Return');
  await app.exited;
});

test('cancelling before the portal does not ask', async ({ page }) => {
  await startChange(page);
  await press(page, 'Cancel', 'Change your password');
});

test('after a restart, fingerprints test the memory and catch a repeat and a small step', async ({
  launch,
  outside,
}) => {
  const first = await launch();
  await changeAndRemember(first.page, GOOD.account);
  await press(first.page, 'Finish', 'Change your password');
  await first.quit();
  expect(JSON.parse(await outside.keychainEntry('history')).fingerprints).toHaveLength(1);

  const { page } = await launch();
  await goTo(page, 'Change password');
  await press(page, 'Test my memory', 'Test my memory');
  for (const [attempt, answer] of [
    [GOOD.other, 'That does not match.'],
    [GOOD.account, 'It matches the newest fingerprint.'],
  ]) {
    await practiceField(page).fill(attempt);
    await press(page, 'Check my typing');
    await shown(page, answer);
  }
  await press(page, 'Finish', 'Change your password');

  await startChange(page);
  await offerOwn(page, GOOD.account);
  await expect(verdict(page)).toContainText('You have used this password before.');
  await offerOwn(page, GOOD.account.replace('9', '10'));
  await shown(page, 'This is only a small step from a password that you have used.');
  await press(page, 'Use it anyway', PRACTISE);
});

test('the last allowed miss pauses the history, also after a restart', async ({
  launch,
  outside,
}) => {
  const first = await launch();
  await changeAndRemember(first.page, GOOD.account);
  await press(first.page, 'Finish', 'Change your password');
  const record = JSON.parse(await outside.keychainEntry('history'));
  const nearlySpent = { ...record, misses: 19, lastMissAt: Date.now() };
  await outside.storeInKeychain('history', JSON.stringify(nearlySpent));
  await startChange(first.page);
  await offerOwn(first.page, GOOD.other);
  await shown(first.page, 'It is none of the earlier passwords');
  await first.quit();

  const { page } = await launch();
  await startChange(page);
  await offerOwn(page, GOOD.account);
  await atPage(page, PRACTISE);
  await shown(page, /were not checked\. That check is paused for (29|30) minutes/);
});

test('a forgotten password leads through the guide to the reset portal', async ({
  page,
  outside,
}) => {
  await goTo(page, 'Change password');
  await press(page, 'I have forgotten it');
  await press(page, 'Yes', 'Reset it by e-mail or SMS');
  await press(page, 'Choose a new password', CHOOSE);
  await press(page, 'Continue', PRACTISE);
  await press(page, 'Skip this step', 'Set it at the recovery portal');
  await press(page, 'Open passwordreset.ju.se');
  await expect.poll(() => outside.opened()).toEqual(['xdg-open https://passwordreset.ju.se']);
  await sayYes(page);
  await press(page, 'Continue', CHECKLIST);
});
