import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { CHECKLIST, CHOOSE, DEVICES, HOME, PORTAL, PRACTISE } from './support/flows';
import { practiceField, practiseParts } from './support/flows';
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

test('changing a password', async ({ page }) => {
  await use(page.getByRole('button', { name: 'Change my password' }));
  await atPage(page, CHOOSE);
  await use(page.getByRole('radio', { name: 'Passphrase' }), 'ArrowLeft');
  await tabTo(field(page, 'Account password'));
  await page.keyboard.type(`${GOOD.account}\n`);
  await atPage(page, PRACTISE);
  await use(button(page, 'Show hint'));
  await practiseParts(page);
  await page.keyboard.type(`${GOOD.account}\n`);
  await atPage(page, PORTAL);

  await use(button(page, 'Cancel'));
  await expect(button(page, 'Stay in the guide')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Cancel')).toBeFocused();
  await go(page, 'No, it refused', 'The portal refused it');
  await go(page, 'Try the same one again', PORTAL);
  await go(page, 'Yes, it is changed', CHECKLIST);
  await use(page.getByRole('checkbox').first(), 'Space');
  await expect(page.getByRole('checkbox').first()).toBeChecked();
  const firstRow = page.locator('.to-do').first();
  await go(page, 'Finish', HOME, firstRow);
  await go(page, 'Try now', 'One more try', practiceField(page));
  await go(page, 'Forget it now', HOME, firstRow);
});

test('a password that was given away', async ({ page }) => {
  await go(page, 'I have given my password away', 'Change it now');
  await use(button(page, 'Open the portal'));
  await go(page, 'Yes, it is changed', PRACTISE, practiceField(page));
  await go(page, 'Skip', 'Now limit the damage');
  await use(button(page, 'Copy the message'));
  await shown(page, 'Copied.');
  await go(page, 'All done', CHECKLIST);
});

test('a change that was cut short', async ({ launch }) => {
  const { page } = await launch({ settings: { underWay: ['change'] } });
  await go(page, 'Sort it out', 'Which password works now?');
  await go(page, 'The new one works', CHECKLIST);
});

test('setting up eduroam', async ({ page }) => {
  const pick = async (name: string, heading = name) => {
    await use(page.getByRole('button', { name }));
    await atPage(page, heading);
    await expect(page.locator('h1')).toBeFocused();
  };
  await pick('Get on eduroam', 'Do you have an eduroam password?');
  await pick('I need a new one', 'Choose your eduroam password');
  await page.getByRole('group', { name: 'Your new password' }).waitFor();
  await go(page, 'Continue', PORTAL);
  await go(page, 'Yes, it is changed', DEVICES);
  await use(button(page, 'All are done'));
  await expect(button(page, 'Go back')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'All are done')).toBeFocused();
  await pick('Another computer');
  await use(page.getByRole('radio', { name: 'Windows' }), 'ArrowRight');
  await shown(page, 'Keychain Access');
  await go(page, 'Done', DEVICES);
  await go(page, 'All are done', HOME, page.locator('.to-do').first());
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
