import type { Page } from '@playwright/test';
import { appendFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { WIFI_POLICY } from '../unit/wifi/samples';
import { NAMED_ACCOUNT, signIn } from './support/account';
import { profileOf, WITH_SHORTCUT } from './support/app';
import { expect, test } from './support/fixtures';
import { changeAndRemember, eduroamUpToDevices, keepEduroam, startChange } from './support/flows';
import { answerFileDialogs, IPHONE, openDevice, PRACTISE } from './support/flows';
import { DEVICES, pickRow, readKept, THIS_COMPUTER } from './support/flows';
import { PORTAL_CARD, sayYes } from './support/flows';
import { filesHolding, markersIn } from './support/markers';
import { field, GOOD_VERDICT, goTo, press, readCard, shown } from './support/screen';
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

const EXPORTS = { [IPHONE]: 'Save the profile', Android: 'Save the settings' };

/** Copies the diagnostics, and gives them as they were shown. */
async function copyDiagnostics(page: Page): Promise<string> {
  await goTo(page, 'Settings');
  await press(page, 'Copy diagnostics');
  await press(page, 'Copy');
  await shown(page, 'Copied. Paste it');
  const report = await page.getByRole('region', { name: 'Diagnostics' }).textContent();
  await press(page, 'Close');
  return report ?? '';
}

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
  await press(page, 'Check it');
  await press(page, 'Cancel');
  await changeAndRemember(page, MARKERS.changed);
  await press(page, 'Finish');
  await press(page, 'Try now');
  await page.getByLabel(/^Type /).fill(MARKERS.practised);
  await press(page, 'Check it');
  await press(page, 'Back');
  await press(page, 'I have given my password away', 'Change it now');
  const urgent = await readCard(page, PORTAL_CARD);
  await sayYes(page, PRACTISE);
  await press(page, 'Skip');
  await press(page, 'Copy the message');
  await press(page, 'Later');
  await press(page, 'Finish');
  await eduroamUpToDevices(page, MARKERS.eduroam, MARKERS.current);
  await pickRow(page, THIS_COMPUTER);
  await press(page, 'Open Wi-Fi settings');
  await press(page, 'Done', DEVICES);
  await keepEduroam(page);
  for (const [device, label] of Object.entries(EXPORTS)) {
    await openDevice(page, device);
    await press(page, 'Get my saved password');
    expect(await readKept(page)).toBe(MARKERS.eduroam);
    await answerFileDialogs(app, join(desktop.home, label));
    await press(page, label);
    await shown(page, `Saved, with no password: ${join(desktop.home, label)}`);
  }
  await page.evaluate(
    (password) => window.bridge.ask('check', { password, kind: password }).catch(console.error),
    MARKERS.checked,
  );

  const markers = [...Object.values(MARKERS), ...replacements, generated, abandoned, urgent];
  const report = await copyDiagnostics(page);
  expect(report).toContain('app.request-refused');
  expect(markersIn(Buffer.from(report), markers)).toEqual([]);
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

test.describe('when much fails', () => {
  test.use({ desktopOptions: { keyring: 'none' } });

  test('the log and the diagnostics hold no password, name or path', async ({
    launch,
    desktop,
    outside,
  }) => {
    const secret = MARKERS.checked;
    await signIn(desktop, NAMED_ACCOUNT);
    const app = await launch({ at: 'Check', policy: { [NAMED_ACCOUNT.username]: secret } });
    const { page } = app;
    await field(page, 'Account password').fill(secret);
    await app.electron.evaluate(
      (_, text) => void Promise.reject(Object.assign(new Error(text), { name: text, code: text })),
      secret,
    );
    expect(
      await page.evaluate(
        (status) =>
          window.bridge
            .ask('log:write', { event: 'window.uncaught-error', status })
            .catch(() => 'refused'),
        secret,
      ),
    ).toBe('refused');
    await goTo(page, 'Settings');
    await shown(page, 'No keychain is running');
    const output = app.output;
    await page.evaluate((text) => void Promise.reject(new Error(text)), secret);

    const personal = [secret, ...Object.values(NAMED_ACCOUNT), 'Lindqvist', desktop.home];
    const logPath = join(profileOf(desktop), 'events.log');
    await expect.poll(() => readFile(logPath, 'utf8')).toContain('window.uncaught-error');
    const log = await readFile(logPath, 'utf8');
    for (const event of ['policy.refused-file', 'app.unhandled-rejection', 'keychain.peek-failed'])
      expect(log).toContain(event);
    expect(markersIn(Buffer.from(log + output), personal)).toEqual([]);

    // Nor can another program get text into the diagnostics by way of the file.
    await appendFile(logPath, `${secret}\n2026-05-21T09:30:00Z app.request-failed ${secret}\n`);
    const report = await copyDiagnostics(page);
    expect(report).toContain('2026-05-21T09:30:00Z app.request-failed unknown');
    expect(await outside.clipboard()).toBe(report);
    expect(markersIn(Buffer.from(report), personal)).toEqual([]);
  });
});
