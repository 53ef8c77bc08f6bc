import type { App } from './support/app';
import { expect, test } from './support/fixtures';
import { changeUpToPortal, CHECKLIST, HOME, practiceField, sayYes } from './support/flows';
import { startNotifications } from './support/notifications';
import { atPage, GOOD, press, readCard, shown } from './support/screen';

/** A stand-in for a computer that sleeps: its uptime jumps, and the app hears of the waking. */
function sleep(app: App, minutes: number): Promise<void> {
  return app.electron.evaluate(({ powerMonitor }, minutes) => {
    const os = process.getBuiltinModule('node:os');
    const { uptime } = os;
    os.uptime = () => uptime() + minutes * 60;
    powerMonitor.emit('resume');
  }, minutes);
}

test('an unused guide gives notice and is dropped, and a finished one offers one more try', async ({
  launch,
  desktop,
}) => {
  const notices = await startNotifications(desktop);
  const app = await launch();
  const { page } = app;
  await changeUpToPortal(page, GOOD.other);
  await shown(page, 'kept 12 hours');
  await sleep(app, 11 * 60);
  await notices.says('Unless you go back to it, it forgets your new password');
  await sleep(app, 60);
  await atPage(page, HOME);
  await shown(page, 'so it has forgotten the new password.');
  await press(page, 'Sort it out', 'Which password works now?');

  await changeUpToPortal(page, GOOD.account);
  await sayYes(page, CHECKLIST);
  await press(page, 'Finish', HOME);
  await notices.closeAll();
  await sleep(app, 15);
  await notices.says('Do you still know your new password?');
  await shown(page, 'Time for one more try.');
  await expect.poll(notices.showing).toBe('1');
  await notices.click();
  await atPage(page, 'One more try');
  expect(await readCard(page)).toBe(GOOD.account);
  await practiceField(page).fill(GOOD.account);
  await press(page, 'Check it');
  await shown(page, 'The app forgets the password when you finish.');
  await press(page, 'Finish', HOME);
  await expect(page.getByText('Try now')).toHaveCount(0);
});
