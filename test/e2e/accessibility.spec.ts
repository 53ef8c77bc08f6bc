import { NAMED_ACCOUNT, signIn } from './support/account';
import { WITH_SHORTCUT } from './support/app';
import { violations } from './support/axe';
import { holdBudget } from './support/budget';
import { expect, test } from './support/fixtures';
import { press } from './support/screen';
import { textsIn } from './support/texts';
import { tour } from './support/tour';
import { GUIDE_STEP } from './support/tour/leg';
import { hasFocus } from './support/windows';

test.beforeEach(({ desktop }) => signIn(desktop, NAMED_ACCOUNT));

for (const [language, theme] of [
  ['en', 'light'],
  ['sv', 'dark'],
] as const) {
  test(`every screen passes axe and keeps to its budget: ${language}, ${theme}`, async ({
    launch,
    outside,
  }) => {
    test.slow();
    const app = await launch({ settings: { language, theme, ...WITH_SHORTCUT } });
    const popup = await app.popup();
    await tour(app, textsIn(language), async (name, budget) => {
      await holdBudget(app.page, name, budget);
      expect.soft(await violations(app.page), name).toEqual([]);
      for (const main of await app.page.locator('.step-foot .button').all())
        await expect.soft(main, name).toBeInViewport({ ratio: 1 });
    });
    await outside.press('ctrl+shift+j');
    await hasFocus(app, 'quick');
    await outside.type('Sommar2024!');
    await popup.locator('.outcome.bad').waitFor();
    expect(await violations(popup)).toEqual([]);
  });

  test(`so does a change that was cut short: ${language}, ${theme}`, async ({ launch }) => {
    const { page } = await launch({ settings: { language, theme, underWay: ['change'] } });
    const t = textsIn(language);
    await press(page, t.change.toDos.sortOut, t.change.cutShort.title);
    await holdBudget(page, 'change-cut-short', GUIDE_STEP);
    expect(await violations(page)).toEqual([]);
  });
}

test('nothing sticks out sideways in the smallest window at 200%', async ({ launch }) => {
  const app = await launch({ settings: { language: 'sv' } });
  await app.window('index', 'setSize', 640, 480);
  await app.window('index', 'setZoomFactor', 2);
  await expect.poll(() => app.page.evaluate(() => innerWidth)).toBeLessThanOrEqual(320);
  await tour(app, textsIn('sv'), async (name) => {
    const extras = await app.page
      .locator('html, .scroller, dialog[open]')
      .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
    expect.soft(Math.max(...extras), name).toBe(0);
  });
});
