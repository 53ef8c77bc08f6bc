import { WITH_SHORTCUT } from './support/app';
import { violations } from './support/axe';
import { holdBudget } from './support/budget';
import { expect, test } from './support/fixtures';
import { button, choose, field, GOOD, GOOD_VERDICT, goTo, press } from './support/screen';
import { shown, unfold, verdict } from './support/screen';
import { textsIn } from './support/texts';
import { WITH_VERDICT } from './support/tour/check';
import { hasFocus } from './support/windows';
import { overflowOf } from './support/words';

const SPACED = 'gravel opossum lantern sibling mustard velvet';
const FIXED = 'Gravel-opossum-lantern-sibling-mustard-velvet';

test.use({ appOptions: { at: 'Check' } });

test('a fault of form is fixed in place, masked, and undone, all by keyboard', async ({ page }) => {
  const password = field(page, 'Account password');
  await password.fill(SPACED);
  await shown(page, 'Fix it for me');
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(password).toHaveValue(FIXED);
  await expect(password).toHaveAttribute('type', 'password');
  await expect(password).toBeFocused();
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await shown(page, 'Changed: spaces replaced, a capital added.');
  expect(await page.content()).not.toContain('opossum');

  await button(page, 'Undo').press('Enter');
  await expect(password).toHaveValue(SPACED);
  await expect(password).toBeFocused();
  await expect(button(page, 'Undo')).toHaveCount(0);
});

test('a short phrase is filled up, shown whole, and can be found after a lock', async ({
  page,
  outside,
}) => {
  const password = field(page, 'Account password');
  await password.fill('gravel opossum lantern sibling mustard');
  await expect(verdict(page)).toContainText('5 of 6 words');
  await press(page, 'Add random words');
  await expect(password).toHaveValue(/^Gravel-opossum-lantern-sibling-mustard(-[a-z]+)+$/);
  const filled = await password.inputValue();
  await press(page, 'Show');
  await expect(page.locator('.whole-password')).toHaveText(filled);

  await outside.lockScreen();
  await expect(password).toHaveValue('');
  await expect(button(page, 'Undo')).toHaveCount(0);
  await goTo(page, 'Generate');
  await unfold(page, 'Earlier passwords (1)');
  await button(page.locator('details'), 'Show').click();
  await expect(page.locator('[data-secret]')).toHaveText(filled);
});

test('what cannot be mended gets a fresh password, which can be copied', async ({
  page,
  outside,
}) => {
  const password = field(page, 'Account password');
  await unfold(page, 'Check against my own details');
  await field(page, 'Full name').fill('Åsa Lindqvist');
  for (const [weak, reason] of [
    ['password 123', 'known password'],
    ['my pet max is very old now', 'reads as a sentence'],
    ['kx7 lindqvist mqp2vrt', 'part of your name'],
  ]) {
    await password.fill(weak);
    await expect(verdict(page)).toContainText(reason);
    await expect(verdict(page)).toContainText('This cannot be mended.');
    await expect(button(page, 'Fix it for me')).toHaveCount(0);
  }
  await press(page, 'Suggest a new one');
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await press(page, 'Copy');
  await expect.poll(() => outside.clipboard()).toBe(await password.inputValue());
});

test('a password that was only trimmed is not kept', async ({ page }) => {
  await field(page, 'Account password').fill(`${GOOD.account} `);
  await press(page, 'Fix it for me');
  await press(page, 'Show');
  await expect(page.locator('.mirror')).toHaveText(GOOD.account);
  await goTo(page, 'Generate');
  await shown(page, 'Your new password');
  await expect(page.getByText('Earlier passwords')).toHaveCount(0);
});

for (const language of ['en', 'sv'] as const) {
  const t = textsIn(language);

  test(`every kind of refusal keeps to 70 words, and fits the popup: ${language}`, async ({
    launch,
    outside,
  }) => {
    const app = await launch({ at: 'Check', settings: { language, ...WITH_SHORTCUT } });
    await app.page.evaluate(() =>
      window.bridge.ask('details:set', { name: 'Åsa Lindqvist', username: 'linasa' }),
    );
    const popup = await app.popup();
    await outside.press('ctrl+shift+j');
    await hasFocus(app, 'quick');
    const refusals = {
      known: 'Password01!',
      sentence: 'MyPetMaxIsOld3',
      name: 'Kx7-Lindqvist-mQp2vRt',
      username: 'Kx7-linasa-mQp2vRt',
      series: 'One-two-three-four-five-six',
      theme: 'Red-blue-pink-green-black-yellow',
      pattern: 'Zxcvb-Zxcvb-2468',
      symbol: 'Kx7mQp2vRt&',
      invisible: 'Kx7mQp\u00a02vRt',
      short: 'Kx7mQp',
    };
    for (const [name, password] of Object.entries(refusals)) {
      for (const page of [app.page, popup]) {
        await field(page, t.check.field.account).fill('');
        await expect(page.locator('.next-action button')).toHaveCount(0);
        await field(page, t.check.field.account).fill(password);
        await page.locator('.next-action button').waitFor();
        await shown(page, t.check.meter.levels.failing);
      }
      await holdBudget(app.page, `check-${name}`, WITH_VERDICT);
      expect.soft(await overflowOf(popup), name).toBe(0);
    }

    // The popup at its fullest: four changes, the dead-key note, and too long for the field.
    await field(popup, t.check.field.account).fill('kx7mqp 2vrt^w9zå&jq4 hn8dw3 pzk5vt2 yb6c');
    await press(popup, t.check.fix.apply);
    await shown(popup, t.check.deadKeys);
    await press(popup, t.secret.show);
    await popup.locator('.whole-password').waitFor();
    expect(await overflowOf(popup)).toBe(0);
    expect(await violations(popup)).toEqual([]);
    await press(popup, t.secret.copy);
    await shown(popup, t.check.fix.copied);
    expect(await outside.clipboard()).toMatch(/^Kx7mqp-2vrt\^w9za/);
  });
}

test('an eduroam password keeps its length when it is fixed', async ({ page }) => {
  await choose(page, 'eduroam');
  await field(page, 'eduroam password').fill('r8gq2xz');
  await press(page, 'Fix it for me');
  await expect(field(page, 'eduroam password')).toHaveValue('R8gq2xz');
});
