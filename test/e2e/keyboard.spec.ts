import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { CHECKLIST, CHOOSE, CONFIRM, DEVICES, PORTAL, PRACTISE } from './support/flows';
import { atPage, button, field, GOOD, shown } from './support/screen';

async function tabTo(target: Locator): Promise<void> {
  await target.waitFor();
  for (let presses = 0; presses < 60; presses += 1) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}`);
}

async function use(target: Locator, key = 'Enter'): Promise<void> {
  await tabTo(target);
  await target.page().keyboard.press(key);
}

/** A new page must put the focus on its heading, or on the field that it is about. */
async function go(page: Page, name: string, heading: string, focus = page.locator('h1')) {
  await use(button(page, name));
  await atPage(page, heading);
  await expect(focus).toBeFocused();
}

async function sayYes(page: Page): Promise<void> {
  await go(page, 'I have tried it', CONFIRM);
  await use(page.getByRole('radio', { name: 'Yes' }), 'Space');
}

test('changing a password', async ({ page }) => {
  await use(page.getByRole('button', { name: 'Change my password' }));
  await go(page, 'Start', CHOOSE);
  await use(page.getByRole('radio', { name: 'Passphrase' }), 'ArrowLeft');
  await tabTo(field(page, 'Account password'));
  await page.keyboard.type(`${GOOD.account}\n`);
  await atPage(page, PRACTISE);
  await use(button(page, 'Show the hint'));
  for (const [round, end] of [4, 8, 12, 15].entries()) {
    for (const start of [round * 4, 0]) {
      await page.keyboard.type(`${GOOD.account.slice(start, end)}\n`);
      await shown(page, 'That is right.');
    }
  }
  await page.keyboard.type(`${GOOD.account}\n`);
  await shown(page, 'You typed all of it from memory.');
  await page.keyboard.press('Enter');
  await atPage(page, PORTAL);

  await use(button(page, 'Cancel'));
  await expect(button(page, 'Stay in the guide')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Cancel')).toBeFocused();
  await sayYes(page);
  await go(page, 'Continue', CHECKLIST);
  await use(page.getByRole('checkbox').first(), 'Space');
  await expect(page.getByRole('checkbox').first()).toBeChecked();
  await go(page, 'Finish', 'Change your password');
});

test('setting up eduroam', async ({ page }) => {
  await use(page.getByRole('button', { name: 'Get on eduroam' }));
  await use(page.getByRole('button', { name: 'Get a new eduroam password' }));
  await go(page, 'Continue', PORTAL);
  await sayYes(page);
  await go(page, 'Continue', DEVICES);
  await use(page.locator('summary', { hasText: 'Your phone' }));
  await use(page.getByRole('radio', { name: 'iPhone' }), 'ArrowRight');
  await shown(page, 'choose to modify it');
  await go(page, 'Finish', 'Set up eduroam');
});

test('generating, help and settings', async ({ page, outside }) => {
  await go(page, 'Generate', 'Generate a password');
  await use(field(page, 'Number of words'), 'ArrowRight');
  await use(button(page, 'Copy'));
  await expect.poll(async () => (await outside.clipboard()).split('-').length).toBe(7);

  await go(page, 'Help', 'What do you need help with?');
  await use(page.getByRole('button', { name: 'I forgot my password' }));
  await go(page, 'Yes', 'Reset it by e-mail or SMS');

  await go(page, 'Settings', 'Settings');
  await use(page.getByRole('radio', { name: 'Automatic' }).first(), 'ArrowRight');
  await atPage(page, 'Inställningar');
  await expect(page.getByRole('radio', { name: 'Svenska' })).toBeFocused();
});
