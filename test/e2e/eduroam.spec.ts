import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CA } from '../unit/wifi/certificates';
import { eapConfig } from '../unit/wifi/samples';
import { expect, test } from './support/fixtures';
import { answerFileDialogs, DEVICES, DISTINCT, EDUROAM, eduroamUpToDevices } from './support/flows';
import { keepEduroam, offerOwn, openTask, OTHER_DEVICE, PORTAL, sayYes } from './support/flows';
import { startChange, startEduroam } from './support/flows';
import { atPage, button, choose, field, GOOD, goTo, press, readCard } from './support/screen';
import { shown, unfold, verdict } from './support/screen';

test('a typed password must be compared, a generated one need not, and none is kept unasked', async ({
  page,
  outside,
}) => {
  await outside.standIn('gnome-control-center');
  await startEduroam(page);
  await offerOwn(page, GOOD.account.slice(0, 7), 'eduroam password');
  await atPage(page, DISTINCT);
  await shown(page, 'Step 2 of 5');
  await field(page, 'Your account password').fill(GOOD.account);
  await press(page, 'Continue', 'Choose your eduroam password');
  await expect(verdict(page)).toContainText('too like your account password');
  await press(page, 'Cancel', EDUROAM);
  await shown(page, /cannot tell how eduroam is set up.*is not running/);

  await startEduroam(page);
  const password = await readCard(page);
  expect(password).toHaveLength(7);
  await press(page, 'Continue', PORTAL);
  await sayYes(page);
  await press(page, 'Continue', DEVICES);
  await shown(page, 'Step 4 of 4');
  await shown(page, 'choose the gear beside eduroam');
  await press(page, 'Open Wi-Fi settings');
  await expect.poll(() => outside.opened()).toEqual(['gnome-control-center wifi']);
  await press(page, 'Spell it out');
  await expect(page.locator('.spelling .mono')).toHaveText([...password]);
  await press(page, 'Finish', EDUROAM);
  expect(await outside.wholeKeychain()).toBe('');
});

test('a file is shown before it is used, and then gives the phones their settings', async ({
  app,
  page,
  desktop,
  outside,
}) => {
  const path = join(desktop.home, 'chosen');
  await answerFileDialogs(app, path);
  await goTo(page, 'eduroam');
  await openTask(page, OTHER_DEVICE);
  await press(page, 'Copy the question');
  await expect.poll(() => outside.clipboard()).toContain('RADIUS server’s name');
  await writeFile(path, '<!doctype html><title>Sign in</title>');
  await press(page, 'Open an .eap-config');
  await shown(page, /cannot be used\. This is a web page/);

  await writeFile(path, eapConfig({ name: '&lt;b>JU&lt;/b> &amp; Co' }));
  const preview = page.getByRole('dialog');
  for (const answer of ['Do not use them', 'Use them anyway']) {
    await press(page, 'Open an .eap-config');
    await expect(preview).toContainText(
      /not for JU’s realm.*<b>JU<\/b> & Co.*radius\.example\.org.*Example Root CA/,
    );
    await button(preview, answer).click();
  }
  await press(page, 'Save the profile (.mobileconfig)');
  await shown(page, `Saved as ${path}`);
  expect(await readFile(path, 'utf8')).toContain(`<data>${CA.base64}</data>`);

  await choose(page, 'Android');
  await unfold(page, 'By hand');
  await expect(page.locator('dl')).toContainText(/PEAP.*MSCHAPv2.*radius\.example\.org/);
  await answerFileDialogs(app, join(path, 'no-such-folder'));
  await press(page, 'Save the settings (.eap-config)');
  await shown(page, 'The file was not saved.');
});

test('a kept password is there after a restart, until a change is cut short', async ({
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

  const second = await launch();
  await goTo(second.page, 'eduroam');
  await openTask(second.page, OTHER_DEVICE);
  await press(second.page, 'Get my saved password');
  expect(await readCard(second.page, 'Your eduroam password')).toBe(GOOD.eduroam);
  await press(second.page, 'Back', EDUROAM);
  await startChange(second.page);
  await offerOwn(second.page, `${GOOD.other}${GOOD.eduroam}`);
  await expect(verdict(second.page)).toContainText('too like your eduroam password');
  await startEduroam(second.page);
  await press(second.page, 'Continue', PORTAL);
  await second.kill();

  const { page } = await launch({ policy: { wifi: { allowed: false } } });
  await goTo(page, 'eduroam');
  await shown(page, 'has turned off Wi-Fi set-up');
  await openTask(page, OTHER_DEVICE);
  await shown(page, /is not shown\. It may have been changed/);
  await expect(page.getByRole('button', { name: /saved password|eap-config/ })).toHaveCount(0);
});
