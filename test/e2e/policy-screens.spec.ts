import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { expect, test } from './support/fixtures';
import { field, goTo, press, shown, unfold } from './support/screen';

const example = (name: string): object =>
  JSON.parse(readFileSync(fromRoot('assets/policy-examples', `${name}.json`), 'utf8'));

test('what a policy turns off leaves Check, Generate, Help and Settings', async ({ launch }) => {
  const policy = {
    name: 'Another policy',
    characters: 'any',
    composition: { required: [], minClasses: 0 },
    eduroam: { separate: false },
    history: { depth: 0 },
    administrators: { maxAgeMonths: null },
    helpdesk: { phone: '070-174 06 05', email: 'help@example.org' },
  };
  const { page } = await launch({ at: 'Check', policy });
  const main = page.getByRole('main');
  await unfold(page, 'Rules and time to guess');
  await unfold(page, 'Check against my own details');
  await field(page, 'Full name').waitFor();
  await expect(main).not.toContainText(/eduroam|capital|allowed characters|earlier passwords/);
  await field(page, 'Account password').fill('gravel opossum lantern sibling');
  await press(page, 'Add random words');
  await expect(field(page, 'Account password')).toHaveValue(/^gravel( [a-z]+){5,}$/);

  await goTo(page, 'Generate');
  await shown(page, 'Your new password');
  await expect(main).not.toContainText('eduroam');

  await goTo(page, 'Help');
  await shown(page, '070-174 06 05 · help@example.org');
  await page.getByRole('button', { name: 'Good to know' }).click();
  await shown(page, 'it never expires');
  await expect(main).not.toContainText('eduroam');

  await goTo(page, 'Settings');
  await shown(page, 'Another policy');
  await expect(main).not.toContainText(/SWAMID|Fingerprints|eduroam password/);
});

test('the rules and the fix follow three classes of four', async ({ launch }) => {
  const { page } = await launch({ at: 'Check', policy: example('three-of-four') });
  await unfold(page, 'Rules and time to guess');
  await field(page, 'Account password').fill('kxjmqpzvrtqwxcbh');
  await expect(page.locator('.rules .broken')).toHaveText(/3 of: capital, small letter/);
  await press(page, 'Fix it for me');
  await expect(field(page, 'Account password')).toHaveValue(/^Kxjmqpzvrtqwxcbh\d$/);
});

test('the built-in policy has a Swedish name in Swedish', async ({ launch }) => {
  const { page } = await launch({ at: 'Settings', settings: { language: 'sv' } });
  await shown(page, 'Lösenordspolicy för Jönköping University');
  await shown(page, 'enligt SWAMID');
});
