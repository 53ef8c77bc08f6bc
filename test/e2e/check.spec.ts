import { expect, test } from './support/fixtures';
import { atPage, button, choose, field, GOOD, GOOD_VERDICT, goTo } from './support/screen';
import { press, shown, unfold, verdict } from './support/screen';

const RULES = 'Rules and time to guess';

test.use({ appOptions: { at: 'Check' } });

test('Check opens with the field focused, masked and the rules neutral', async ({ app }) => {
  const { page } = app;
  await expect(page).toHaveTitle('JU Password Helper');
  await expect(field(page, 'Account password')).toBeFocused();
  await expect(field(page, 'Account password')).toHaveAttribute('type', 'password');
  await unfold(page, RULES);
  await expect(page.locator('.rules li.waiting')).toHaveCount(8);
  await expect(page.locator('.rules li:not(.waiting)')).toHaveCount(0);
  // A screen reader says "A-Z" and "a-z" alike.
  await expect(page.locator('.rules')).toContainText(/A capital letter.*A small letter/);
  const isOld = await app.electron.evaluate(() => parseInt(process.versions.electron) < 45);
  await expect(page.getByText('Do not use it for real passwords')).toHaveCount(isOld ? 1 : 0);
});

test('gives a verdict with advice, and never quotes the password', async ({ page }) => {
  const cases = [
    ['Kx7mQp', '4 characters too short'],
    ['kx7mqp2vrt-w9zc', 'Add at least one capital letter'],
    ['Password01!', 'known password'],
    ['MyPetMaxIsOld3', 'reads as a sentence'],
    ['Apple-apple-apple-apple-apple-apple', /same word|repeats/],
    ['Kx7mQp2vRt&', 'Use a digit, or one of these'],
    ['Kx7mQp2vRt’', 'Use a straight quote'],
    ['Kx7mQp–2vRt', 'Use an ordinary hyphen'],
    ['Kx7mQp\u00a02vRt', 'no-break space'],
    ['Kx7mQp2vRt👩‍👩‍👧', 'Emoji are not allowed'],
    ['Kx7mQp2vRta\u030a', 'å, ä and ö'],
  ] as const;
  await unfold(page, RULES);
  for (const [password, advice] of cases) {
    await field(page, 'Account password').fill(password);
    await expect(verdict(page)).toContainText(advice);
    await expect(page.locator('.strength')).toContainText('Does not pass');
    await expect(page.locator('.rules .broken').first()).toBeVisible();
    const problem = await verdict(page).locator('strong').first().innerText();
    await expect(page.locator('.rules')).not.toContainText(problem);
    expect(await page.content()).not.toContain(password.slice(-6));
  }
  await shown(page, '11 characters');

  await field(page, 'Account password').fill(GOOD.account);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await expect(page.getByRole('status').filter({ hasText: GOOD_VERDICT })).toHaveCount(1);
  await expect(page.locator('.guess-times')).toContainText('Millions of years');
});

test('underlines the weak stretch once revealed', async ({ page }) => {
  await field(page, 'Account password').fill('Kx7mQp&2vRt');
  await press(page, 'Show');
  await expect(page.locator('.mirror .weak')).toHaveText(['&']);
});

test('checks against my details and my other password', async ({ page }) => {
  await field(page, 'Account password').fill('Kx7-Lindqv1st-mQp2vRt');
  await unfold(page, 'Check against my own details');
  await field(page, 'Full name').fill('Åsa Lindqvist');
  await expect(verdict(page)).toContainText('part of your name');

  await field(page, 'Account password').fill(GOOD.account);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await field(page, 'Your eduroam password').fill(GOOD.account.slice(0, 7));
  await expect(verdict(page)).toContainText('too like your eduroam password');
});

test('judges eduroam on its own scale, and keeps a character too many', async ({ page }) => {
  await choose(page, 'eduroam');
  await field(page, 'eduroam password').fill(GOOD.eduroam);
  await expect(page.locator('.strength')).toContainText('Good for eduroam');
  await field(page, 'eduroam password').press('k');
  await expect(verdict(page)).toContainText('one character too many');
  await expect(field(page, 'eduroam password')).toHaveValue(`${GOOD.eduroam}k`);
});

test('a late answer never overwrites a newer one', async ({ app, page }) => {
  await app.electron.evaluate(({ ipcMain }) => {
    const handlers = ipcMain._invokeHandlers;
    const check = handlers.get('check');
    const held = new Promise((resolve) => (globalThis.release = resolve));
    handlers.set('check', async (event, request) => {
      const answer = await check(event, request);
      if (request.password === 'slow') await held;
      return answer;
    });
  });
  await field(page, 'Account password').fill('slow');
  await field(page, 'Account password').fill(GOOD.account);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await app.electron.evaluate(() => globalThis.release());
  // Answers arrive in order, so after this one the late one has been and gone.
  await page.evaluate(() => window.bridge.ask('state:common').then(() => scheduler.yield()));
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
});

test('language and theme apply at once and after a restart', async ({ launch }) => {
  const first = await launch();
  await goTo(first.page, 'Settings');
  await choose(first.page, 'Dark');
  await choose(first.page, 'Svenska');
  await atPage(first.page, 'Inställningar');
  await first.quit();

  const { page } = await launch({ at: 'Check' });
  await expect(page).toHaveTitle('JU Lösenordshjälp');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(23, 26, 33)');
  await field(page, 'Kontolösenord').fill('Kx7mQp');
  await expect(verdict(page)).toContainText('4 tecken för kort');
  await expect(button(page, 'Visa')).toBeVisible();
});

test('follows a Swedish system', async ({ launch }) => {
  const { page } = await launch({ env: { LANGUAGE: 'sv_SE' } });
  await atPage(page, 'Vad behöver du?');
});
