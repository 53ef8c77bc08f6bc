import { readFileSync } from 'node:fs';
import { examplePath } from '../unit/policy/examples';
import { expect, test } from './support/fixtures';
import { field, GOOD_VERDICT, goTo, readCard, shown, unfold, verdict } from './support/screen';

const CASES = [
  {
    example: 'nist-800-63b-4',
    name: 'Example after NIST SP 800-63B-4',
    rules: /At least 15 characters/,
    absentRules: /capital|small letter|digit|symbol/i,
    verdicts: [
      ['räka fjäll spöke lykta tvål möbel', GOOD_VERDICT],
      ['Kx7mQp2vRt9wZb', '1 character too short'],
      ['jag älskar min katt över allt annat', 'It reads as a sentence'],
    ],
  },
  {
    example: 'three-of-four',
    name: 'Example with three character classes of four',
    rules: /\b3 /,
    absentRules: /A capital letter|A digit/,
    verdicts: [
      ['kx7mqp2 vrt9w', GOOD_VERDICT],
      ['kx7mqp2vrt9w', 'too few kinds of character'],
    ],
  },
  {
    example: 'ju-with-digit',
    name: "Example: JU's policy with a required digit",
    rules: /A digit/,
    absentRules: /or a symbol/,
    verdicts: [['Kx%mQp!vRt-w', 'It has no digit.']],
  },
];

for (const { example, name, rules, absentRules, verdicts } of CASES) {
  test(`the app follows the example ${example}`, async ({ launch }) => {
    const { page } = await launch({ at: 'Generate', policy: readFileSync(examplePath(example)) });
    const generated = await readCard(page);

    await goTo(page, 'Check');
    for (const [password, text] of [...verdicts, [generated, GOOD_VERDICT]]) {
      await field(page, 'Account password').fill(password);
      await expect(verdict(page)).toContainText(text);
    }
    await unfold(page, 'Rules and time to guess');
    await expect(page.locator('.rules')).toContainText(rules);
    await expect(page.locator('.rules')).not.toContainText(absentRules);

    await goTo(page, 'Settings');
    await shown(page, name);
    await expect(page.getByText('SWAMID')).toHaveCount(0);
  });
}
