import { expect, type Locator, type Page } from '@playwright/test';
import { LANGUAGES } from '../../../src/shared/generator';
import { SCREENS, type Screen } from '../../../src/shared/state';
import { textsIn } from './texts';

/** Pass every rule. Made up for the tests. */
export const GOOD = { account: 'Kx7mQp2vRt-w9Zc', other: 'Vb4nHs8jWq-e3Tf', eduroam: 'r8Gq2Xz' };
export const GOOD_VERDICT = 'This password meets the rules this app can check.';

/** Never a revealed passphrase's word, which is a button too and may be "Hide" or "Copy". */
export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true }).and(within.locator(':not(.word)'));
export const field = (page: Page, label: string): Locator =>
  page.getByLabel(label, { exact: true });
export const verdict = (page: Page): Locator => page.locator('.verdict');
export const shown = (page: Page, text: string | RegExp): Promise<void> =>
  expect(page.getByText(text).first()).toBeVisible();

/** Lets a test look in at each page that a walk arrives at. */
export const onArrival = new WeakMap<Page, () => Promise<void>>();

export async function atPage(page: Page, heading: string): Promise<void> {
  await expect(page.locator('h1')).toHaveText(heading);
  await onArrival.get(page)?.();
}

/** Opens a screen by its name in `common.screens`: from the menu, or as an errand on Home. */
export async function goTo(page: Page, name: string): Promise<void> {
  const screen = SCREENS.find((id) =>
    LANGUAGES.some((language) => textsIn(language).common.screens[id] === name),
  );
  if (!screen) throw new Error(`No screen is called ${name}`);
  const inMenu = (id: Screen): Locator => page.locator(`nav [data-screen=${id}]`);
  await inMenu('home').waitFor();
  if (await inMenu(screen).isVisible()) {
    await inMenu(screen).click();
  } else {
    await inMenu('home').click();
    await onArrival.get(page)?.();
    await page.locator(`.errands [data-screen=${screen}]`).click();
  }
  await onArrival.get(page)?.();
}

/** Clicks a button of the page itself, and waits for the page that it leads to. */
export async function press(page: Page, name: string, heading?: string): Promise<void> {
  await button(page.getByRole('main'), name).click();
  if (heading) await atPage(page, heading);
}

export async function choose(page: Page, option: string): Promise<void> {
  await page.getByRole('radio', { name: option }).check();
}

export async function unfold(page: Page, summary: string): Promise<void> {
  await page.locator('summary', { hasText: summary }).click();
}

/** Reveals the password on a card, reads it and masks it again. */
export async function readCard(page: Page, label = 'Your new password'): Promise<string> {
  const card = page.getByRole('group', { name: label, exact: true });
  await button(card, 'Show').click();
  const text = await card.locator('[data-secret]').textContent();
  await button(card, 'Hide').click();
  return text ?? '';
}
