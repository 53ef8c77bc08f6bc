import { mkdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ensureTestRuntime } from '../../src/cli/launch/test-runtime';
import { ELECTRON_33 } from '../../src/cli/launch/test-runtime/electron-33';
import { expect, test } from '../e2e/support/fixtures';
import { field, GOOD, GOOD_VERDICT, goTo, shown, verdict } from '../e2e/support/screen';
import { textsIn } from '../e2e/support/texts';

const t = textsIn('en');

test('without micromamba the app starts on Electron 33, warns, and checks a password', async ({
  desktop,
  launch,
}) => {
  // A cache that holds only Electron 33, and a PATH without micromamba.
  const runtime = dirname(await ensureTestRuntime(ELECTRON_33));
  const cache = join(desktop.home, 'runtime-cache');
  mkdirSync(join(cache, 'ju-password-helper'), { recursive: true });
  symlinkSync(runtime, join(cache, 'ju-password-helper', basename(runtime)));
  Object.assign(process.env, { JU_PASSWORD_RUNTIME: 'test', XDG_CACHE_HOME: cache, PATH: cache });

  const { electron, page } = await launch();
  expect(await electron.evaluate(() => process.versions.electron)).toBe('33.2.1');
  await shown(page, t.common.testRuntime);
  await goTo(page, t.common.screens.check);
  await field(page, t.check.field.account).fill(GOOD.account);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
});
