import { expect, test } from './support/fixtures';
import { startNotifications } from './support/notifications';
import { goTo, press, shown } from './support/screen';

const DAY_351 = new Date(Date.now() - 351 * 86_400_000).toLocaleDateString('sv-SE');

test('only an administrator is reminded, and once a day', async ({ launch, desktop }) => {
  const { showing } = await startNotifications(desktop);
  const run = async (settings?: object) => {
    const app = await launch({ settings });
    await app.popup();
    // A round trip through main, after which any notice of this start has been sent.
    await goTo(app.page, 'Generate');
    await press(app.page, 'Show');
    await goTo(app.page, 'Home');
    return app;
  };

  const staff = await run({ accountType: 'staff', lastChange: DAY_351 });
  await expect(staff.page.getByText('administrator password')).toHaveCount(0);
  expect(await showing()).toBe('0');
  await staff.quit();

  const administrator = await run({ accountType: 'administrator', lastChange: DAY_351 });
  await shown(administrator.page, /You have 1[345] days left/);
  await expect.poll(() => showing()).toBe('1');
  await administrator.quit();
  const before = await showing();

  await run();
  expect(await showing()).toBe(before);
});
