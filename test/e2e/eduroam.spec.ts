import { expect, test } from './support/fixtures';
import { DEVICES, DISTINCT, eduroamUpToDevices, keepEduroam, offerOwn } from './support/flows';
import { PORTAL, sayYes, startChange, startEduroam } from './support/flows';
import { atPage, button, field, GOOD, goTo, press, readCard, shown } from './support/screen';
import { verdict } from './support/screen';

test('a generated password may skip the comparison, and is not kept unasked', async ({
  page,
  outside,
}) => {
  await outside.standIn('gnome-control-center');
  await startEduroam(page);
  const password = await readCard(page);
  expect(password).toHaveLength(7);
  await press(page, 'Continue', DISTINCT);
  await press(page, 'Skip this step', PORTAL);
  await sayYes(page);
  await press(page, 'Continue', DEVICES);

  await expect(page.locator('summary').first()).toHaveText('This computer: Linux (GNOME)');
  await press(page, 'Open Wi-Fi settings');
  await expect.poll(() => outside.opened()).toEqual(['gnome-control-center wifi']);
  await press(page, 'Spell it out');
  await expect(page.locator('.spelling .mono')).toHaveText([...password]);
  await press(page, 'Continue', 'Keep it for your next device?');
  await press(page, 'Finish', 'Set up eduroam');
  expect(await outside.wholeKeychain()).toBe('');
});

test('my own password must be compared, and not be cut from the account’s', async ({ page }) => {
  await startEduroam(page);
  await offerOwn(page, GOOD.account.slice(0, 7), 'eduroam password');
  await atPage(page, DISTINCT);
  await expect(button(page, 'Skip this step')).toHaveCount(0);
  await field(page, 'Your account password').fill(GOOD.account);
  await press(page, 'Continue', 'Choose your eduroam password');
  await expect(verdict(page)).toContainText('too like your account password');
});

test('a kept password is there after a restart, for a new device and the comparison', async ({
  launch,
  outside,
}) => {
  const first = await launch();
  await eduroamUpToDevices(first.page, GOOD.eduroam, GOOD.account);
  await keepEduroam(first.page);
  await shown(first.page, 'Your eduroam password is saved');
  await first.quit();
  expect(JSON.parse(await outside.keychainEntry('eduroam'))).toEqual({
    formatVersion: 1,
    password: GOOD.eduroam,
  });

  const { page } = await launch();
  await goTo(page, 'eduroam');
  await press(page, 'Connect a new device');
  expect(await readCard(page, 'Your eduroam password')).toBe(GOOD.eduroam);
  await startChange(page);
  await offerOwn(page, `${GOOD.other}${GOOD.eduroam}`);
  await expect(verdict(page)).toContainText('too like your eduroam password');
});
