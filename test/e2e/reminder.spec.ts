import { spawn } from 'node:child_process';
import { expect, test } from './support/fixtures';
import type { Outside } from './support/outside';
import { goTo, press, shown } from './support/screen';

const DAY_351 = new Date(Date.now() - 351 * 86_400_000).toLocaleDateString('sv-SE');

/** How many notifications the real notification service is showing. */
async function showing(outside: Outside): Promise<string | undefined> {
  const reply = await outside.run('dbus-send', [
    '--print-reply',
    '--dest=org.freedesktop.Notifications',
    '/org/freedesktop/Notifications',
    'org.freedesktop.DBus.Properties.Get',
    'string:org.dunstproject.cmd0',
    'string:displayedLength',
  ]);
  return /uint32 (\d+)/.exec(reply)?.[1];
}

test('only an administrator is reminded, and once a day', async ({ launch, desktop, outside }) => {
  const dunst = spawn('dunst', ['-config', '-'], { env: desktop.env });
  dunst.stdin.end('[global]\nstack_duplicates = false\n[urgency_normal]\ntimeout = 0\n');
  await expect.poll(() => showing(outside)).toBe('0');
  const run = async (settings?: object) => {
    const app = await launch({ settings });
    await app.popup();
    // A round trip through main, after which any notice of this start has been sent.
    await goTo(app.page, 'Generate');
    await press(app.page, 'Show');
    return app;
  };

  const staff = await run({ accountType: 'staff', lastChange: DAY_351 });
  await expect(staff.page.getByText('administrator password')).toHaveCount(0);
  expect(await showing(outside)).toBe('0');
  await staff.quit();

  const administrator = await run({ accountType: 'administrator', lastChange: DAY_351 });
  await shown(administrator.page, /You have 1[345] days left/);
  await expect.poll(() => showing(outside)).toBe('1');
  await administrator.quit();
  const before = await showing(outside);

  await run();
  expect(await showing(outside)).toBe(before);
});
