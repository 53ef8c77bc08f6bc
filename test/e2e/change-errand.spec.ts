import type { Page } from '@playwright/test';
import { NAMED_ACCOUNT, signIn } from './support/account';
import { expect, test } from './support/fixtures';
import { practiceField } from './support/flows';
import { atPage, button, press, shown } from './support/screen';
import { textsIn } from './support/texts';
import { overflowOf, visibleWords } from './support/words';

const BUDGET = { screens: 6, clicks: 10, words: 350, wordsInAStep: 80 };

/**
 * Counts what an errand costs. A screen's words are all that it shows at one time or another, so a
 * label that changes counts in both forms.
 */
async function startCounting(page: Page) {
  const screens: { heading: string; words: string[] }[] = [];
  let clicks = 0;
  await page.exposeFunction('countClick', () => (clicks += 1));
  // Enter in a field clicks the form's button, and so counts too.
  await page.evaluate(`addEventListener('click', () => countClick(), true)`);

  async function read(): Promise<void> {
    const heading = (await page.locator('h1').textContent())!;
    if (screens.at(-1)?.heading !== heading) screens.push({ heading, words: [] });
    const { words } = screens.at(-1)!;
    const known = [...words];
    for (const word of await visibleWords(page)) {
      if (known.includes(word)) known.splice(known.indexOf(word), 1);
      else words.push(word);
    }
    expect.soft(await overflowOf(page), `${heading} scrolls`).toBe(0);
  }
  return { read, screens, clicks: () => clicks };
}

for (const language of ['en', 'sv'] as const) {
  test(`from launch to done, within the budget: ${language}`, async ({
    launch,
    desktop,
    outside,
  }) => {
    const t = textsIn(language);
    await signIn(desktop, NAMED_ACCOUNT);
    const { page } = await launch({ settings: { language } });
    const { read, screens, clicks } = await startCounting(page);
    const revealed = page.locator('.secret-card [data-secret]');

    await read();
    await page.getByRole('button', { name: t.home.errands.change.heading }).click();
    await page.locator('.secret-card').waitFor();
    await read();
    await press(page, t.guide.showPassword);
    const password = (await revealed.textContent())!;
    await button(page, t.common.next).waitFor();
    await read();
    await press(page, t.common.next, t.change.practise.title);

    const words = password.split('-');
    for (const part of [1, 2, 3]) {
      const hint = words.slice(part * 2 - 2, part * 2).join('-');
      await expect(revealed).toHaveText(hint);
      await expect(practiceField(page)).toBeFocused();
      await read();
      await page.keyboard.type(`${hint}\n`);
    }
    await page.getByLabel(t.change.practise.whole).waitFor();
    await expect(revealed).toHaveCount(0);
    await read();
    await page.keyboard.type(`${password}\n`);

    await atPage(page, t.change.portal.change.title);
    await expect(page.locator('.button.primary')).toHaveText(t.guide.visit.open);
    await press(page, t.guide.visit.open);
    await expect(page.locator('.button.primary')).toHaveText(t.guide.visit.yes);
    await expect.poll(() => outside.opened()).toEqual(['xdg-open https://myaccount.ju.se']);
    await read();
    await press(page, t.guide.visit.yes, t.change.devices.title);
    await read();
    await press(page, t.guide.finish, t.home.title);
    await shown(page, t.change.toDos.done);
    await read();

    const counts = screens.map((screen) => screen.words.length);
    const total = counts.reduce((sum, count) => sum + count);
    console.log(
      `${language} change, launch to done: ${screens.length} screens, ${clicks()} clicks, ${total} words (${counts.join(' + ')})`,
    );
    expect(screens.length).toBeLessThanOrEqual(BUDGET.screens);
    expect(clicks()).toBeLessThanOrEqual(BUDGET.clicks);
    expect(total).toBeLessThanOrEqual(BUDGET.words);
    expect(Math.max(...counts.slice(1, -1))).toBeLessThanOrEqual(BUDGET.wordsInAStep);
    expect(await outside.wholeKeychain()).toBe('');
  });
}
