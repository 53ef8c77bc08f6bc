import type { App } from './support/app';
import { expect, test } from './support/fixtures';
import { changeUpToPortal, CHECKLIST, practiceField, sayYes } from './support/flows';
import { startNotifications } from './support/notifications';
import { atPage, GOOD, press, readCard, shown } from './support/screen';

/** A stand-in for a computer that sleeps: main's clock jumps, and it hears of the waking. */
function sleep(app: App, minutes: number): Promise<void> {
  return app.electron.evaluate(({ powerMonitor }, minutes) => {
    const { now } = Date;
    Date.now = () => now() + minutes * 60_000;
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
  await shown(page, 'The guide forgets the password after 12 hours without use.');
  await sleep(app, 11 * 60);
  await notices.says('Unless you go back to it, it forgets your new password');
  await sleep(app, 60);
  await atPage(page, 'Change your password');
  await shown(page, 'so it has forgotten the new password. If the portal accepted it');

  await changeUpToPortal(page, GOOD.account);
  await sayYes(page);
  await press(page, 'Continue', CHECKLIST);
  await press(page, 'Finish', 'Change your password');
  await sleep(app, 15);
  await notices.says('Do you still know your new password?');
  await press(page, 'Try it now', 'One more try');
  expect(await readCard(page)).toBe(GOOD.account);
  await practiceField(page).fill(GOOD.account);
  await press(page, 'Check my typing');
  await shown(page, 'The app forgets the password when you finish.');
  await press(page, 'Finish', 'Change your password');
  await expect(page.getByText('Try it now')).toHaveCount(0);
});
