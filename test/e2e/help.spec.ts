import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { atPage, button, field, goTo, press, shown, unfold } from './support/screen';
import { textsIn } from './support/texts';

async function openTopic(page: Page, name: string): Promise<void> {
  await goTo(page, 'Help');
  await page.getByRole('button', { name }).click();
}

test('the questions lead to each of the policy’s ways back in', async ({ page, outside }) => {
  const routes = [
    ['n y', 'Reset it through antagning.se or eduid.se'],
    ['n n y y', 'Reset it by post'],
    ['n n y n', 'Visit the IT helpdesk'],
    ['n n n n', 'Send proof to the IT helpdesk'],
    ['y', 'Reset it by e-mail or SMS'],
  ];
  for (const [answers, route] of routes) {
    await openTopic(page, 'I forgot my password');
    for (const answer of answers.split(' '))
      await press(page, answer === 'y' ? 'Yes' : 'No, or I am not sure');
    await atPage(page, route);
  }
  await press(page, 'Open passwordreset.ju.se');
  await expect.poll(() => outside.opened()).toEqual(['xdg-open https://passwordreset.ju.se']);
});

test('a pasted link is judged and never opened', async ({ page, outside }) => {
  await openTopic(page, 'Is this link really JU’s?');
  const links = [
    ['https://myaccount.ju.se/', 'This is the portal for changing passwords'],
    ['https://myaccount.ju.se@example.com/', 'a trick with an @ sign'],
    ['https://myaccount.ju.se.example.com/', 'a sub-domain trick'],
    ['https://myаccount.ju.se/', 'punycode'],
    ['https://myaccount.ju.se/<https://login.example.net/>', 'It leads to another site'],
    ['https://myaccount.ju.se/?next=login.example.net', 'Open the portal from the app instead'],
    ['<img src=x onerror=alert(1)>', 'That is not a web link'],
  ];
  for (const [link, judgement] of links) {
    await field(page, 'The link').fill(link);
    await shown(page, judgement);
  }
  expect(await outside.opened()).toEqual([]);
});

test('a bad link’s verdict leads to the portal step, for someone who has followed it', async ({
  page,
}) => {
  const { help, change } = textsIn('en');
  await openTopic(page, 'Is this link really JU’s?');
  await field(page, 'The link').fill('https://myaccount.ju.se/');
  await shown(page, 'This is the portal for changing passwords');
  await expect(button(page, help.givenAway.heading)).toHaveCount(0);
  await field(page, 'The link').fill('https://myaccount-ju.se/');
  await press(page, help.givenAway.heading, change.portal.atOnce);
});

test('a system administrator gives a date and sees the days left', async ({ page }) => {
  await goTo(page, 'Settings');
  await unfold(page, 'Choose account types');
  await page.getByRole('checkbox', { name: 'System administrator' }).check();
  await field(page, 'When did you last change your administrator password?').fill('2999-01-01');
  await press(page, 'Confirm the date');
  await shown(page, 'Give a whole date, today or earlier, as YYYY-MM-DD.');
  await field(page, 'When did you last change your administrator password?').fill(
    new Date().toLocaleDateString('sv-SE'),
  );
  await press(page, 'Confirm the date');
  await expect(page.getByText(/You have 36[56] days left/)).toBeInViewport({ ratio: 1 });
});

test('a browser that will not open leaves the address to copy', async ({ page, outside }) => {
  await outside.standIn('xdg-open', 3);
  await openTopic(page, 'Good to know');
  await press(page, 'Open myaccount.ju.se');
  await shown(page, 'Your browser would not open.');
  await press(page, 'Copy the address');
  await expect.poll(() => outside.clipboard()).toBe('https://myaccount.ju.se');
});
