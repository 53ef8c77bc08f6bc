import { readFile } from 'node:fs/promises';
import { OTHER_ORGANISATION } from '../unit/policy/examples';
import { settingsPathOf, type App } from './support/app';
import { violations } from './support/axe';
import { holdBudget } from './support/budget';
import { expect, test } from './support/fixtures';
import { changeUpToPortal, CHECKLIST, CHOOSE, HOME, offerOwn, PORTAL } from './support/flows';
import { PORTAL_CARD, practiceField, PRACTISE, practiseParts } from './support/flows';
import { sayYes, startChange } from './support/flows';
import { atPage, button, GOOD, goTo, press, readCard, shown, unfold } from './support/screen';
import { GUIDE_STEP } from './support/tour/leg';

const AFTER_CARE = 'Now limit the damage';

test('the list of devices lasts over restarts until it is ticked', async ({ launch }) => {
  const first = await launch();
  await changeUpToPortal(first.page, GOOD.account);
  await sayYes(first.page, CHECKLIST);
  await first.page.getByRole('checkbox', { name: 'JU computer' }).check();
  await press(first.page, 'Finish', HOME);
  // Home has said until when the password is kept, so quitting needs no question.
  await first.askToQuit();
  await first.exited;

  const { page } = await launch();
  await shown(page, '2 places may have the old password.');
  await press(page, 'Update', CHECKLIST);
  await expect(page.getByRole('checkbox', { name: 'JU computer' })).toBeChecked();
  for (const name of ['Mail on phone', 'Browser'])
    await page.getByRole('checkbox', { name }).check();
  await press(page, 'Finish', HOME);
  await expect(page.locator('.to-do')).toHaveCount(0);
});

test('a window that is closed on the list of devices opens there again', async ({ launch }) => {
  const accounts = { staff: { lastChange: null, devicesLeft: ['phone'], needsAfterCare: false } };
  const app = await launch({ settings: { trayExplained: true, accounts } });
  await press(app.page, 'Update', CHECKLIST);
  await app.window('index', 'close');
  await app.page.waitForEvent('close');
  await atPage(await app.reopen(), CHECKLIST);
});

test('killed at the portal step, the app says so and leads to the reset, or on to the devices', async ({
  launch,
  desktop,
}) => {
  const first = await launch();
  await changeUpToPortal(first.page, GOOD.account);
  await expect(() => readFile(settingsPathOf(desktop))).toPass();
  await first.kill();

  const { page } = await launch();
  await shown(page, 'A password change was under way when the app closed.');
  await press(page, 'Sort it out', 'Which password works now?');
  expect(await violations(page)).toEqual([]);
  await press(page, 'Reset my password', CHOOSE);
  await press(page, 'Cancel', HOME);
  await press(page, 'Sort it out');
  await press(page, 'The new one works', CHECKLIST);
  await press(page, 'Finish', HOME);
  await expect(page.locator('.to-do')).toHaveText([/3 places may have the old password/]);
});

test('given away: the portal is two clicks off, and practice and after-care follow', async ({
  page,
  outside,
}) => {
  await press(page, 'I have given my password away', 'Change it now');
  await press(page, 'Open the portal');
  await expect.poll(() => outside.opened()).toEqual(['xdg-open https://myaccount.ju.se']);
  const password = await readCard(page, PORTAL_CARD);
  await sayYes(page, PRACTISE);
  await press(page, 'Show hint');
  expect((await practiseParts(page)).join('-')).toBe(password);
  await page.keyboard.type(`${password}\n`);
  await atPage(page, AFTER_CARE);
  await press(page, 'Copy the message');
  await expect
    .poll(() => outside.clipboard())
    .toMatch(/^I gave my JU password away, and changed it on \d/);
  await press(page, 'All done', CHECKLIST);
  await press(page, 'Finish', HOME);
  await expect(page.getByText('Tell the helpdesk')).toHaveCount(0);
});

test('given away and killed at the portal, every answer leads on to the after-care', async ({
  launch,
  desktop,
}) => {
  const killAndSortOut = async (app: App) => {
    await expect
      .poll(() => readFile(settingsPathOf(desktop), 'utf8').catch(() => ''))
      .toContain('"isGivenAway": true');
    await app.kill();
    const next = await launch();
    await shown(next.page, 'The password that you gave away may still work.');
    await press(next.page, 'Sort it out', 'Which password works now?');
    return next;
  };
  let app = await launch();
  await press(app.page, 'I have given my password away', 'Change it now');
  app = await killAndSortOut(app);
  await press(app.page, 'The old one works', 'Change it now');
  app = await killAndSortOut(app);
  await press(app.page, 'Reset my password', 'Set it at the recovery portal');
  app = await killAndSortOut(app);
  await press(app.page, 'The new one works', AFTER_CARE);
  await press(app.page, 'All done', HOME);
  await expect(app.page.locator('.to-do')).toHaveText([/3 places may have the old password/]);
});

test('a guide that outlasts Forget everything keeps its cut-short mark and its devices', async ({
  page,
  desktop,
}) => {
  const forgetEverything = async () => {
    await goTo(page, 'Settings');
    await press(page, 'Forget everything');
    await button(page.getByRole('dialog'), 'Forget everything').click();
    await shown(page, 'A guide in progress still holds its new password.');
    await goTo(page, 'Change password');
    return JSON.parse(await readFile(settingsPathOf(desktop), 'utf8'));
  };
  await changeUpToPortal(page, GOOD.account);
  expect(await forgetEverything()).toMatchObject({ underWay: ['change'] });
  await sayYes(page, CHECKLIST);
  expect(await forgetEverything()).toMatchObject({ underWay: [] });
  await expect(page.getByRole('checkbox', { name: 'JU computer' })).not.toBeChecked();
});

test("changing a functional account's password leaves the administrator's deadline", async ({
  launch,
}) => {
  const lastChange = new Date(Date.now() - 353 * 86_400_000).toLocaleDateString('sv-SE');
  const { page } = await launch({ settings: { accountType: 'administrator', lastChange } });
  const deadline = (await page
    .getByText(/You have 1\d days left/)
    .first()
    .textContent())!;
  await goTo(page, 'Settings');
  await unfold(page, 'Choose account types');
  await page.getByRole('checkbox', { name: 'Functional account' }).check();
  await changeUpToPortal(page, GOOD.account);
  await sayYes(page, 'Which account did you change?');
  await press(page, 'Functional account', CHECKLIST);
  await shown(page, 'Colleagues who share it');
  await holdBudget(page, 'change-devices-functional', GUIDE_STEP);
  await press(page, 'Finish', HOME);
  await shown(page, deadline);
});

test("under another organisation's policy, the guide follows it", async ({ launch }) => {
  const { page } = await launch({ policy: OTHER_ORGANISATION });
  const phrase = 'räka vinkel mössa kvarts lykta dimfri';
  const isTheirs = () =>
    expect(page.getByRole('main')).not.toContainText(
      /JU|ju\.se|own password|among your|fingerprint/,
    );
  await startChange(page);
  await offerOwn(page, phrase);
  await atPage(page, PRACTISE);
  await press(page, 'Show hint');
  expect(await practiseParts(page)).toEqual(['räka vinkel', 'mössa kvarts', 'lykta dimfri']);
  await practiceField(page).fill(phrase.normalize('NFD'));
  await press(page, 'Check it', PORTAL);
  await isTheirs();
  await press(page, 'No, it refused', 'The portal refused it');
  await isTheirs();
  await press(page, 'Try the same one again');
  await sayYes(page, CHECKLIST);
  await shown(page, 'eduroam on every device');
  await isTheirs();

  await goTo(page, 'Home');
  await press(page, 'I have given my password away', 'Change it now');
  await sayYes(page, PRACTISE);
  await press(page, 'Skip', AFTER_CARE);
  await shown(page, OTHER_ORGANISATION.helpdesk.phone);
  await isTheirs();
});
