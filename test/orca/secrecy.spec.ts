import { once } from 'node:events';
import { storeSettings } from '../e2e/support/app';
import { GOOD, GOOD_VERDICT } from '../e2e/support/screen';
import { activeWindow } from '../e2e/support/windows';
import { expect, test } from './fixtures';
import { openCheck } from './home';
import type { Orca } from './orca';
import { OTHER_APP, startOtherApp } from './other-app';

const STARTS = 10;

/** Types as soon as the field has been named. The verdict shows that the keys reached it. */
async function spokenWhileTyping(orca: Orca): Promise<string[]> {
  await orca.says('Account password');
  await orca.type(GOOD.account);
  await orca.says(GOOD_VERDICT);
  const spoken = await orca.spokenOf(GOOD.account);
  await orca.forget();
  return spoken;
}

test(`over ${STARTS} starts, a typed password is never spoken`, async ({ orca, start }) => {
  test.setTimeout(STARTS * 40_000);
  for (let count = 1; count <= STARTS; count += 1) {
    const app = await start();
    await openCheck(orca);
    expect(await spokenWhileTyping(orca), `start ${count}`).toEqual([]);
    app.kill('SIGKILL');
    await once(app, 'exit');
  }
});

test('nor in the popup, or in a window that is opened later', async ({ orca, start }) => {
  for (const args of [['--quick-check'], [], ['--quick-check']]) {
    await start(...args);
    if (args.length === 0) await openCheck(orca);
    expect(await spokenWhileTyping(orca), args.join()).toEqual([]);
  }
});

for (const [leaving, returning] of [
  ['closed', 'started again'],
  ['minimised', 'started again'],
  ['minimised', 'switched to'],
  ['left', 'switched to'],
] as const) {
  test(`nor in a window that is ${leaving}, and ${returning} at once`, async ({
    orca,
    start,
    desktop,
    outside,
  }) => {
    const xdotool = (...args: string[]) => outside.run('xdotool', args);
    const windowOnceHeard = async (text: string): Promise<string> => {
      await orca.says(text);
      await orca.rests();
      await orca.forget();
      return activeWindow(outside);
    };
    await storeSettings(desktop, { trayExplained: true });
    startOtherApp(desktop);
    const other = await windowOnceHeard(OTHER_APP);
    await start();
    await openCheck(orca);
    const ours = await windowOnceHeard('Account password');

    if (leaving === 'closed') await outside.press('alt+F4');
    else if (leaving === 'minimised') await xdotool('windowminimize', ours);
    else await xdotool('windowactivate', other);
    await orca.says(OTHER_APP);
    await orca.forget();

    await (returning === 'started again' ? start() : xdotool('windowactivate', ours));
    expect(await spokenWhileTyping(orca)).toEqual([]);
  });
}

test('the same listening does hear keys typed in an ordinary field', async ({ orca, launch }) => {
  const { page } = await launch();
  await orca.says('What do you need?');
  await page.getByRole('navigation').getByRole('button', { name: 'Help' }).click();
  await page.getByRole('button', { name: 'link' }).click();
  await page.getByRole('textbox').focus();
  await orca.rests();
  await orca.type(GOOD.account);
  await expect.poll(async () => (await orca.spokenOf(GOOD.account)).length).toBeGreaterThan(5);
});
