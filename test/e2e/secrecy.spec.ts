import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { WITH_SHORTCUT } from './support/app';
import { expect, test } from './support/fixtures';
import { changeAndRemember, eduroamUpToDevices, keepEduroam, startChange } from './support/flows';
import { PRACTISE } from './support/flows';
import { field, GOOD_VERDICT, goTo, press, readCard, shown, verdict } from './support/screen';
import { answerDialog, hasFocus } from './support/windows';

const MARKERS = {
  checked: 'Jw5zTq8nXv-b2Kd',
  quick: 'Hc9rWm3yPz-g6Nq',
  changed: 'Fb7xLs4vQj-u8Rw',
  practised: 'Dy2kVn6tZh-m5Gp',
  current: 'Sq3gBw9cMx-j7Tz',
  eduroam: 'n4Yf8Kv',
};

/** The markers that the bytes hold, in UTF-8 or in UTF-16 of either byte order. */
function markersIn(bytes: Buffer, markers: string[]): string[] {
  return markers.filter((marker) => {
    const wide = Buffer.from(marker, 'utf16le');
    return [Buffer.from(marker), wide, Buffer.from(wide).swap16()].some((one) =>
      bytes.includes(one),
    );
  });
}

async function filesHolding(folder: string, markers: string[]): Promise<string[]> {
  const found = [];
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const bytes = await readFile(join(entry.parentPath, entry.name)).catch(() => Buffer.of());
    if (markersIn(bytes, markers).length > 0) found.push(entry.name);
  }
  return found;
}

test('after every flow, only the kept eduroam password exists, in the keychain', async ({
  launch,
  desktop,
  outside,
}) => {
  await outside.standIn('gnome-control-center');
  const app = await launch({ args: ['--enable-logging=stderr'], settings: WITH_SHORTCUT });
  const { page } = app;
  const popup = await app.popup();
  await field(page, 'Account password').fill(MARKERS.checked);
  await press(page, 'Show');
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
  await shown(page, 'Your eduroam password is saved');
  await page.evaluate(
    (password) => window.bridge.ask('check', { password, kind: password }).catch(console.error),
    MARKERS.checked,
  );

  const markers = [...Object.values(MARKERS), generated, abandoned];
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
