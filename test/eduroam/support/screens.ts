// The steps that drive the app's Wi-Fi pages.
import { writeFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import type { App } from '../../e2e/support/app';
import { violations } from '../../e2e/support/axe';
import { holdBudget } from '../../e2e/support/budget';
import { openDevice, THIS_COMPUTER } from '../../e2e/support/flows';
import { field, press } from '../../e2e/support/screen';
import { GUIDE_STEP } from '../../e2e/support/tour/leg';

export const HOME = 'What do you need?';
export const CONNECTED = 'Connected to eduroam.';
export const FAILED = 'The login failed';
export const WRITTEN_STEPS = 'choose the gear beside eduroam';

export const openThisComputer = (page: Page) => openDevice(page, THIS_COMPUTER);

export async function logIn(page: Page, action: string, password: string, username?: string) {
  if (username) await field(page, 'eduroam username').fill(username);
  await field(page, 'eduroam password').fill(password);
  await press(page, action);
}

/** A failed login takes NetworkManager 25 seconds. */
export const endsWith = (page: Page, result: string | RegExp) =>
  expect(page.getByRole('main')).toContainText(result, { timeout: 45_000 });

export const causes = (page: Page) => page.locator('.causes li');

/** Holds the page to axe and to a guide step's budget. With SCREENSHOTS set, it takes pictures. */
export async function inspect(app: App, name: string): Promise<void> {
  const { page } = app;
  const looks = process.env.SCREENSHOTS
    ? ['sv-dark', 'sv-light', 'en-dark', 'en-light']
    : ['sv-dark', 'en-light'];
  for (const look of looks) {
    const [language, theme] = look.split('-');
    await page.evaluate((to) => window.bridge.ask('settings:set', to), { language, theme });
    await expect(page.locator('html')).toHaveAttribute('lang', language!);
    await holdBudget(page, name, GUIDE_STEP);
    if (process.env.SCREENSHOTS) {
      await writeFile(`/run/lab/results/${name}-${look}.png`, await app.capture());
    }
  }
  expect(await violations(page), name).toEqual([]);
}
