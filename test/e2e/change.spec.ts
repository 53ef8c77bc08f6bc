import { expect, test } from './support/fixtures';
import { changeAndRemember, changeUpToPortal, CHECKLIST, CHOOSE, HOME } from './support/flows';
import { offerOwn, PORTAL, PORTAL_CARD, practiceField, PRACTISE } from './support/flows';
import { practiseParts, sayYes, startChange } from './support/flows';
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
import { unfold, verdict } from './support/screen';
import { answerDialog, hasFocus, pickFromTray } from './support/windows';

test('Back keeps the phrase and the round, and Cancel keeps what was copied', async ({
  page,
  outside,
}) => {
  await startChange(page);
  await press(page, 'Copy');
  await shown(page, 'Keep the old one too');
  const password = await outside.clipboard();
  await press(page, 'Continue', PRACTISE);
  await practiceField(page).fill(`${password.slice(0, 3)}#`);
  await press(page, 'Check it');
  await shown(page, 'Character 4 is wrong.');
  await press(page, 'Show hint');
  await practiseParts(page);

  await press(page, 'Back', CHOOSE);
  await choose(page, 'Complex');
  await shown(page, '16 characters');
  await choose(page, 'Passphrase');
  await shown(page, `${password.length} characters`);
  await press(page, 'Continue', PRACTISE);
  await shown(page, 'Type it all from memory');

  await press(page, 'Cancel', HOME);
  await goTo(page, 'Generate');
  await unfold(page, 'Earlier passwords (1)');
  const card = page.getByRole('group', { name: /^Copied \d/ });
  await card.getByRole('button', { name: 'Show' }).click();
  await expect(card.locator('[data-secret]')).toHaveText(password);
});

test('a no explains and records nothing; the password can be tried again, or kept at hand', async ({
  page,
  outside,
}) => {
  await changeUpToPortal(page, GOOD.account);
  await press(page, 'No, it refused', 'The portal refused it');
  await shown(page, 'Your last change was too recent.');
  await press(page, 'Try the same one again', PORTAL);
  expect(await readCard(page, PORTAL_CARD)).toBe(GOOD.account);
  await press(page, 'No, it refused');
  await press(page, 'Choose another', CHOOSE);
  await unfold(page, 'Earlier tries');
  expect(await readCard(page, 'Try 1')).toBe(GOOD.account);
  expect(await outside.wholeKeychain()).toBe('');
  await goTo(page, 'Home');
  await expect(page.locator('.to-do')).toHaveText([/in the middle of changing your password/]);
});

test('the other password from Check is compared with later candidates too', async ({ page }) => {
  await goTo(page, 'Check');
  await field(page, 'Account password').fill(GOOD.other);
  await unfold(page, 'Check against my own details');
  await page.locator('details .password-field input').fill(GOOD.account.slice(3, 10));
  await press(page, 'Change to this password', PRACTISE);
  await press(page, 'Back', CHOOSE);
  await offerOwn(page, GOOD.account);
  await expect(verdict(page)).toContainText('eduroam');
  await atPage(page, CHOOSE);
});

test('a password that the app suggests under My own is seen before it is practised', async ({
  page,
}) => {
  await startChange(page);
  await offerOwn(page, 'Sommar2024!');
  await press(page, 'Suggest a new one');
  await press(page, 'Show the password');
  await expect(field(page, 'Account password')).toHaveAttribute('type', 'text');
  const suggested = await field(page, 'Account password').inputValue();
  await press(page, 'Continue', PRACTISE);
  expect(suggested).toContain((await practiseParts(page))[0]);
});

test.describe('with a tray', () => {
  test.use({ desktopOptions: { tray: true } });

  test("at the portal step Show outlasts the focus, and the tray copies the guide's password", async ({
    app,
    page,
    outside,
  }) => {
    await changeUpToPortal(page, GOOD.account);
    await press(page, 'Show');
    await pickFromTray(outside, 'Quick check');
    await hasFocus(app, 'quick');
    await outside.press('Escape');
    // It has the place in the menu that a new password otherwise has.
    await pickFromTray(outside, 'Copy a new password');
    await expect.poll(() => outside.clipboard()).toBe(GOOD.account);
    await expect(page.locator('[data-secret]')).toHaveText(GOOD.account);
    await outside.lockScreen();
    await expect(page.locator('[data-secret]')).toHaveCount(0);
  });
});

test('the second click of a double click does not answer the next step', async ({ page }) => {
  await changeUpToPortal(page, GOOD.account);
  await button(page, 'Yes, it is changed').dispatchEvent('click', { detail: 2 });
  await press(page, 'No, it refused', 'The portal refused it');
});

test('a password that fails cannot go on', async ({ page }) => {
  await startChange(page);
  await offerOwn(page, 'Sommar2024!');
  await expect(verdict(page)).toContainText('known password');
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
  expect(await readCard(await app.reopen(), PORTAL_CARD)).toBe(GOOD.account);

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

test('cancelling or quitting after the portal asks first, and only once', async ({
  app,
  page,
  outside,
}) => {
  await goTo(page, 'Generate');
  await press(page, 'Copy');
  await changeUpToPortal(page, GOOD.account);
  await press(page, 'Cancel');
  await press(page, 'Stay in the guide');
  await press(page, 'Copy');
  await expect.poll(() => outside.clipboard()).toBe(GOOD.account);
  await goTo(page, 'Help');
  await app.askToQuit();
  await answerDialog(outside, 'Return');
  await atPage(page, PORTAL);
  expect(await readCard(page, PORTAL_CARD)).toBe(GOOD.account);
  expect(await outside.clipboard()).toBe(GOOD.account);

  await app.askToQuit();
  await answerDialog(outside, 'Tab', 'Return');
  await app.exited;
});

test('after a restart, fingerprints test the memory and catch a repeat and a small step', async ({
  launch,
  outside,
}) => {
  const first = await launch();
  await changeAndRemember(first.page, GOOD.account);
  await press(first.page, 'Finish', HOME);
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
    await press(page, 'Check it');
    await shown(page, answer);
  }
  await press(page, 'Finish', HOME);

  await startChange(page);
  await offerOwn(page, GOOD.account);
  await expect(verdict(page)).toContainText('You have used this password before.');
  await offerOwn(page, GOOD.account.replace('9', '10'));
  await shown(page, 'This is a small step from an earlier password.');
  await expect(page.locator('.strength')).toContainText('Passes with a warning');
  await press(page, 'Choose another');
  await shown(page, 'Show the password');
  await choose(page, 'My own');
  await press(page, 'Use it anyway', PRACTISE);
});

test('the last allowed miss pauses the history, also after a restart', async ({
  launch,
  outside,
}) => {
  const first = await launch();
  await changeAndRemember(first.page, GOOD.account);
  await press(first.page, 'Finish', HOME);
  const record = JSON.parse(await outside.keychainEntry('history'));
  const nearlySpent = { ...record, misses: 19, lastMissAt: Date.now() };
  await outside.storeInKeychain('history', JSON.stringify(nearlySpent));
  await startChange(first.page);
  await offerOwn(first.page, GOOD.other);
  await shown(first.page, 'it was not checked for small changes');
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
  await changeUpToPortal(page, GOOD.account);
  await press(page, 'Cannot sign in?');
  await press(page, 'Yes', 'Reset it by e-mail or SMS');
  await press(page, 'Choose a new password', 'Set it at the recovery portal');
  expect(await readCard(page, PORTAL_CARD)).toBe(GOOD.account);
  await press(page, 'Open the portal');
  await expect.poll(() => outside.opened()).toEqual(['xdg-open https://passwordreset.ju.se']);
  await sayYes(page, CHECKLIST);
});
