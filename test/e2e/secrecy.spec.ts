import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { WIFI_POLICY } from '../unit/wifi/samples';
import { WITH_SHORTCUT } from './support/app';
import { expect, test } from './support/fixtures';
import { changeAndRemember, eduroamUpToDevices, keepEduroam, startChange } from './support/flows';
import { answerFileDialogs, openTask, OTHER_DEVICE, PRACTISE } from './support/flows';
import { filesHolding, markersIn } from './support/markers';
import { choose, field, GOOD_VERDICT, goTo, press, readCard, shown } from './support/screen';
import { verdict } from './support/screen';
import { answerDialog, hasFocus } from './support/windows';

const MARKERS = {
  checked: 'Jw5zTq8nXv-b2Kd',
  spaced: 'pt6 mzk4 wq9d hv3x',
  quick: 'Hc9rWm3yPz-g6Nq',
  changed: 'Fb7xLs4vQj-u8Rw',
  practised: 'Dy2kVn6tZh-m5Gp',
  current: 'Sq3gBw9cMx-j7Tz',
  eduroam: 'n4Yf8Kv',
};

const EXPORTS = ['Save the profile (.mobileconfig)', 'Save the settings (.eap-config)'];

test('after every flow, only the kept eduroam password exists, in the keychain', async ({
  launch,
  desktop,
  outside,
}) => {
  await outside.standIn('gnome-control-center');
  const args = ['--enable-logging=stderr'];
  const app = await launch({ at: 'Check', args, settings: WITH_SHORTCUT, policy: WIFI_POLICY });
  const { page } = app;
  const popup = await app.popup();
  await field(page, 'Account password').fill(MARKERS.checked);
  await press(page, 'Show');
  const replacements: string[] = [];
  for (const [typed, offer] of [
    [MARKERS.spaced, 'Fix it for me'],
    ['Sommar2024!', 'Suggest a new one'],
  ]) {
    await field(page, 'Account password').fill(typed);
    await press(page, offer);
    await press(page, 'Copy');
    replacements.push(await field(page, 'Account password').inputValue());
  }
  await outside.press('ctrl+shift+j');
  await hasFocus(app, 'quick');
  await outside.type(MARKERS.quick);
  await expect(verdict(popup)).toContainText(GOOD_VERDICT);
  await outside.press('Escape');
  await goTo(page, 'Generate');
  const generated = await readCard(page);
  await press(page, 'Copy');

  await startChange(page);
  const abandoned = await readCard(page);
  await press(page, 'Continue', PRACTISE);
  await page.getByLabel(/^Type /).fill(MARKERS.practised);
  await press(page, 'Check my typing');
  await press(page, 'Cancel');
  await changeAndRemember(page, MARKERS.changed);
  await press(page, 'Finish');
  await eduroamUpToDevices(page, MARKERS.eduroam, MARKERS.current);
  await press(page, 'Open Wi-Fi settings');
  await keepEduroam(page);
  await openTask(page, OTHER_DEVICE);
  await press(page, 'Get my saved password');
  expect(await readCard(page, 'Your eduroam password')).toBe(MARKERS.eduroam);
  for (const label of EXPORTS) {
    await answerFileDialogs(app, join(desktop.home, label));
    await press(page, label);
    await shown(page, `Saved as ${join(desktop.home, label)}`);
    await choose(page, 'Android');
  }
  await page.evaluate(
    (password) => window.bridge.ask('check', { password, kind: password }).catch(console.error),
    MARKERS.checked,
  );

  const markers = [...Object.values(MARKERS), ...replacements, generated, abandoned];
  // A decoy shows that the search can find something.
  await writeFile(join(desktop.env.TMPDIR, 'decoy'), MARKERS.checked, 'utf16le');
  expect(await filesHolding(desktop.home, markers)).toEqual(['decoy']);
  await app.askToQuit();
  await answerDialog(outside, 'Tab', 'Return');
  await app.exited;
  expect(await filesHolding(desktop.home, markers)).toEqual(['decoy']);
  expect(app.output).toContain('malformed request');
  expect(markersIn(Buffer.from(app.output), markers)).toEqual([]);
  expect(markersIn(Buffer.from(await outside.wholeKeychain()), markers)).toEqual([MARKERS.eduroam]);
});
