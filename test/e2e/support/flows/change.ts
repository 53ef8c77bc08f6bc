import { expect, type Page } from '@playwright/test';
import { atPage, choose, field, goTo, press } from '../screen';

export const CHOOSE = 'Choose your new password';
export const PRACTISE = 'Practise typing it';
export const PORTAL = 'Change it at the portal';
export const CONFIRM = 'Did the portal accept it?';
export const CHECKLIST = 'Now update your devices';

export async function startChange(page: Page): Promise<void> {
  await goTo(page, 'Change password');
  await press(page, 'Start', CHOOSE);
}

export async function offerOwn(page: Page, password: string, label = 'Account password') {
  await choose(page, 'My own');
  await field(page, label).fill(password);
  await press(page, 'Continue');
}

export const practiceField = (page: Page) => page.getByLabel(/^Type /);

/** Types each round right, from its hint, and stops ahead of the last. Gives what was typed. */
export async function practiseParts(page: Page): Promise<string[]> {
  const typed: string[] = [];
  const hint = page.getByRole('group', { name: 'Hint' });
  const rounds = Number(/of (\d+)/.exec((await hint.textContent())!)![1]);
  for (let round = 1; round < rounds; round += 1) {
    await expect(hint).toContainText(`Round ${round} of`);
    if (round === 1) await press(page, 'Show the hint');
    typed.push((await hint.locator('[data-secret]').textContent())!);
    await expect(practiceField(page)).toBeFocused();
    await page.keyboard.type(`${typed.at(-1)}\n`);
  }
  await expect(field(page, 'Type the whole password from memory')).toBeFocused();
  return typed;
}

export async function changeUpToPortal(page: Page, password: string): Promise<void> {
  await startChange(page);
  await offerOwn(page, password);
  await atPage(page, PRACTISE);
  await press(page, 'Skip this step', PORTAL);
}

export async function sayYes(page: Page): Promise<void> {
  await press(page, 'I have tried it', CONFIRM);
  await choose(page, 'Yes, my password is changed');
}

/** Ends on the checklist, with consent to keep a fingerprint. */
export async function changeAndRemember(page: Page, password: string): Promise<void> {
  await changeUpToPortal(page, password);
  await sayYes(page);
  await page.getByRole('checkbox', { name: 'Warn me if' }).check();
  await press(page, 'Continue', CHECKLIST);
}
