import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CA } from '../unit/wifi/certificates';
import { OTHER_ORGANISATION } from '../unit/policy/examples';
import { eapConfig, WIFI_POLICY } from '../unit/wifi/samples';
import { NAMED_ACCOUNT, signIn } from './support/account';
import { settingsPathOf } from './support/app';
import { expect, test } from './support/fixtures';
import { answerFileDialogs, DEVICES, DISTINCT, eduroamUpToDevices } from './support/flows';
import { IPHONE, keepEduroam, offerOwn, openDevice, pickRow, readKept } from './support/flows';
import { startChange, startEduroam, THIS_COMPUTER } from './support/flows';
import { atPage, button, choose, field, GOOD, goTo, onArrival, press } from './support/screen';
import { readCard, shown, verdict } from './support/screen';

const HOME = 'What do you need?';
const CHOOSE = 'Choose your eduroam password';
const FIRST_DEVICES = 'Connect your devices';
const SAVED = JSON.stringify({ formatVersion: 1, password: GOOD.eduroam });

test('a first day speaks of no old password, warns of the missing settings once, and ends done', async ({
  page,
  outside,
}) => {
  await outside.standIn('gnome-control-center');
  const pages: string[] = [];
  onArrival.set(page, async () => void pages.push(await page.getByRole('main').innerText()));
  await goTo(page, 'eduroam');
  await pickRow(page, 'No, this is my first time', CHOOSE);
  const password = await readCard(page);
  expect(password).toHaveLength(7);
  await press(page, 'Continue', 'The network’s settings are missing');
  await press(page, 'Copy the question');
  await expect.poll(() => outside.clipboard()).toContain('server name');
  await press(page, 'Continue without them', 'Set it at the portal');
  await press(page, 'Yes, it is set', FIRST_DEVICES);

  await press(page, 'All are done');
  await expect(page.getByRole('dialog')).toContainText('No device has been given it');
  await button(page.getByRole('dialog'), 'Go back').click();
  await pickRow(page, THIS_COMPUTER);
  await press(page, 'Open Wi-Fi settings');
  await expect.poll(() => outside.opened()).toEqual(['gnome-control-center wifi']);
  expect(await readCard(page, 'Your eduroam password')).toBe(password);
  await press(page, 'Done', FIRST_DEVICES);
  await press(page, 'All are done', HOME);
  await shown(page, 'You are done with eduroam. The app has forgotten the password.');

  expect(pages.filter((text) => /\bold\b|chang(e|ed) (it|password)/i.test(text))).toEqual([]);
  expect(pages.filter((text) => text.includes('Ask the helpdesk:'))).toHaveLength(1);
  expect(await outside.wholeKeychain()).toBe('');
});

test('a typed password must be compared with the account password', async ({ page }) => {
  await startEduroam(page);
  await offerOwn(page, GOOD.account.slice(0, 7), 'eduroam password');
  await atPage(page, DISTINCT);
  await field(page, 'Your account password').fill(GOOD.account);
  await press(page, 'Continue', CHOOSE);
  await expect(verdict(page)).toContainText('too like your account password');
});

test('a file is shown before it is used, and then gives the phones their settings', async ({
  app,
  page,
  desktop,
}) => {
  const path = join(desktop.home, 'chosen');
  await answerFileDialogs(app, path);
  await openDevice(page, IPHONE);
  for (const [text, fault] of [
    ['<!doctype html><title>Sign in</title>', 'This is a web page'],
    [
      `${'<a xmlns:b="c">'.repeat(40_000)}${'</a>'.repeat(40_000)}`,
      'too many for network settings',
    ],
  ] as const) {
    await writeFile(path, text);
    await press(page, 'Open a settings file');
    await shown(page, fault);
  }

  await writeFile(path, eapConfig({ name: '&lt;b>JU&lt;/b> &amp; Co' }));
  const preview = page.getByRole('dialog');
  for (const answer of ['Do not use them', 'Use them anyway']) {
    await press(page, 'Open a settings file');
    await expect(preview).toContainText(
      /not JU\..*<b>JU<\/b> & Co.*radius\.example\.org.*Example Root CA/,
    );
    await button(preview, answer).click();
  }
  await shown(page, 'These settings are for example.org, not JU.');
  await press(page, 'Save the profile');
  await shown(page, `Saved, with no password: ${path}`);
  expect(await readFile(path, 'utf8')).toContain(`<data>${CA.base64}</data>`);

  await press(page, 'Back');
  await pickRow(page, 'Android');
  await answerFileDialogs(app, join(path, 'no-such-folder'));
  await press(page, 'Save the settings');
  await shown(page, 'Not saved.');
  await press(page, 'By hand');
  await expect(page.locator('dl')).toContainText(/PEAP.*MSCHAPv2.*radius\.example\.org/);
  await press(page, 'Done', HOME);
  await shown(page, 'You are done with eduroam.');
});

test('the devices left, a dated password and a change cut short are there after a restart', async ({
  launch,
  desktop,
  outside,
}) => {
  await signIn(desktop, NAMED_ACCOUNT);
  const first = await launch();
  await eduroamUpToDevices(first.page, GOOD.eduroam, GOOD.account);
  await keepEduroam(first.page);
  await startEduroam(first.page);
  const password = await readCard(first.page);
  await press(first.page, 'Continue');
  await press(first.page, 'Yes, it is changed', DEVICES);
  await expect
    .poll(async () => JSON.parse((await outside.keychainEntry('eduroam')) || '{}'))
    .toEqual({ formatVersion: 1, password, savedAt: expect.any(Number) });
  await pickRow(first.page, 'Android');
  await press(first.page, 'Done', DEVICES);
  await press(first.page, 'Do the rest later', HOME);
  await first.quit();

  const second = await launch({ policy: WIFI_POLICY });
  await shown(second.page, 'may still have the old eduroam password');
  await press(second.page, 'Show the devices', DEVICES);
  await expect(button(second.page, 'Android Done')).toBeVisible();
  await pickRow(second.page, IPHONE);
  await expect(second.page.locator('dl')).toContainText(/\w@example\.org/);
  await press(second.page, 'Get my saved password');
  await shown(second.page, new RegExp(`Password saved \\d+ \\w+ \\d{4}`));
  expect(await readKept(second.page)).toBe(password);
  await press(second.page, 'Back', DEVICES);
  await press(second.page, 'All are done', HOME);
  await startChange(second.page);
  await offerOwn(second.page, `${GOOD.other}${password}`);
  await expect(verdict(second.page)).toContainText('too like your eduroam password');
  await startEduroam(second.page);
  await press(second.page, 'Continue', 'Change it at the portal');
  await expect
    .poll(() => readFile(settingsPathOf(desktop), 'utf8'))
    .toMatch(/"underWay": \[\s*"eduroam"/);
  await second.kill();

  const { page } = await launch();
  await shown(page, 'Setting an eduroam password was cut short');
  await press(page, 'Set a new one', CHOOSE);
});

test('an earlier release’s outdated password is withheld, and a yes removes an unlisted one', async ({
  launch,
  desktop,
  outside,
}) => {
  await outside.storeInKeychain('eduroam', SAVED);
  const first = await launch({
    settings: { remembered: ['eduroam'], outdated: ['eduroam'] },
    policy: { wifi: { allowed: false } },
  });
  await goTo(first.page, 'eduroam');
  await shown(first.page, 'has turned off Wi-Fi set-up');
  await pickRow(first.page, IPHONE);
  await expect(button(first.page, 'Open a settings file')).toHaveCount(0);
  await choose(first.page, 'Changed password');
  await shown(first.page, 'may be out of date, and is not used');
  await expect(button(first.page, 'Get my saved password')).toHaveCount(0);
  await first.quit();

  await rm(settingsPathOf(desktop));
  const { page } = await launch();
  await eduroamUpToDevices(page, 'n4Yf8Kv', GOOD.account);
  await expect.poll(() => outside.wholeKeychain()).toBe('');
});

test('with no separate eduroam password, the errand is only about the devices', async ({
  launch,
}) => {
  const { page } = await launch({ policy: { ...OTHER_ORGANISATION, ...WIFI_POLICY } });
  await goTo(page, 'eduroam');
  await atPage(page, 'Which device needs eduroam?');
  await expect(page.getByRole('main')).not.toContainText('eduroam password');
  await pickRow(page, IPHONE);
  await expect(page.locator('dl')).toContainText('Your account password');
});
