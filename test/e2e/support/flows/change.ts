import { expect, type Page } from '@playwright/test';
import { atPage, choose, field, goTo, press } from '../screen';

export const HOME = 'What do you need?';
export const CHOOSE = 'Choose your new password';
export const PRACTISE = 'Practise typing it';
export const PORTAL = 'Change it at the portal';
export const PORTAL_CARD = 'New password, kept 12 hours';
export const CHECKLIST = 'Update your devices';

export async function startChange(page: Page): Promise<void> {
  await goTo(page, 'Change password');
  await atPage(page, CHOOSE);
}

export async function offerOwn(page: Page, password: string, label = 'Account password') {
  await choose(page, 'My own');
  await field(page, label).fill(password);
  await press(page, 'Continue');
}

export const practiceField = (page: Page) => page.locator('.password-field input');

/** Types each of the three parts from its hint, which must be on show. Gives what was typed. */
export async function practiseParts(page: Page): Promise<string[]> {
  const typed: string[] = [];
  for (const part of [1, 2, 3]) {
    await expect(page.getByLabel(`Type part ${part} of 3`)).toBeFocused();
    typed.push((await page.locator('.round-hint [data-secret]').textContent())!);
    await page.keyboard.type(`${typed.at(-1)}\n`);
  }
  await expect(field(page, 'Type it all from memory')).toBeFocused();
  return typed;
}

export async function changeUpToPortal(page: Page, password: string): Promise<void> {
  await startChange(page);
  await offerOwn(page, password);
  await atPage(page, PRACTISE);
  await press(page, 'Skip', PORTAL);
}

export function sayYes(page: Page, heading?: string): Promise<void> {
  return press(page, 'Yes, it is changed', heading);
}

/** Ends on the list of devices, with consent to keep a fingerprint. */
export async function changeAndRemember(page: Page, password: string): Promise<void> {
  await changeUpToPortal(page, password);
  await sayYes(page, CHECKLIST);
  await page.getByRole('checkbox', { name: 'Warn me against' }).check();
  const status = async () =>
    (await page.evaluate(() => window.bridge.ask('state:app'))).change.fingerprint.status;
  await expect.poll(status).not.toBe('working');
}
