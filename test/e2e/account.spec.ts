import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { NAMED_ACCOUNT, signIn } from './support/account';
import { expect, test } from './support/fixtures';
import { field, GOOD_VERDICT, shown, unfold, verdict } from './support/screen';

test('learns who is signed in from a slow directory, and lets them correct it', async ({
  launch,
  desktop,
  outside,
}) => {
  const heldUntil = join(desktop.home, 'directory-answers');
  await signIn(desktop, { ...NAMED_ACCOUNT, heldUntil });
  const { page } = await launch({ at: 'Check' });
  await field(page, 'Account password').fill('Kx7-Lindqv1st-mQp2vRt');
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await unfold(page, 'Rules and time to guess');
  await shown(page, /Not compared with your username/);

  await writeFile(heldUntil, '');
  await expect(verdict(page)).toContainText('part of your name');
  await shown(page, 'Åsa Lindqvist · linasa');
  await unfold(page, 'Check against my own details');
  await expect(field(page, 'Full name')).toHaveValue('Åsa Lindqvist');
  await field(page, 'Full name').clear();
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await expect(field(page, 'Full name')).toHaveValue('');

  await field(page, 'Account password').fill('Kx7-linasa-mQp2vRt');
  await expect(verdict(page)).toContainText('too like your username');
  expect(await outside.wholeKeychain()).toBe('');
});
