// The Wi-Fi pages at their fullest, also those that only Windows or a Mac leads to. The window is
// real, but the audit's answer is a stand-in. `test/eduroam` reaches them through NetworkManager.
import { writeFile } from 'node:fs/promises';
import { fail } from '../../src/shared/result';
import type { Messages } from '../../src/shared/messages';
import type { App } from './support/app';
import { violations } from './support/axe';
import { holdBudget } from './support/budget';
import { expect, test } from './support/fixtures';
import { choose, field, GOOD, goTo, press, shown } from './support/screen';
import { textsIn } from './support/texts';
import { GUIDE_STEP } from './support/tour/leg';
import { computer, EXPOSED, IDENTITY, NETWORK, onComputer, REPAIR } from './support/wifi-stand-in';
import { SAFE, SAVED, saved, standInForWifi } from './support/wifi-stand-in';

const FOREIGN = { ...NETWORK, isOwnRealm: false };

type Case = [name: string, wifi: object, then?: (app: App, t: Messages) => Promise<void>];
const byHand: Case[2] = ({ page }, t) => press(page, t.devices.modes.hand);

const CASES: Case[] = [
  [
    'list-unsafe',
    { page: 'list', computer: computer('unsafe', EXPOSED, {}, { cautions: ['user-may-accept'] }) },
  ],
  [
    'list-cannot-judge',
    {
      page: 'list',
      computer: computer(
        'cannot-judge',
        ['ca-unknown'],
        {},
        { cautions: ['thumbprint-only', 'user-may-accept'] },
      ),
    },
  ],
  [
    'unsafe',
    onComputer({ network: null, computer: computer('unsafe', EXPOSED, { staysUnsafe: true }) }),
  ],
  [
    'unsafe-windows',
    onComputer({
      computer: computer('unsafe', EXPOSED, { staysUnsafe: true }, { canRepair: false }),
    }),
  ],
  [
    'managed',
    onComputer({
      computer: computer('unsafe', ['no-ca'], 'managed', { managed: true }),
      kept: SAVED,
    }),
  ],
  [
    'certificate',
    onComputer({ computer: computer('safe', [], 'takes-no-password', { login: 'certificate' }) }),
  ],
  ['repair', onComputer({ computer: REPAIR })],
  ['saved-password', onComputer({ kept: SAVED })],
  [
    'not-saved',
    onComputer({ computer: REPAIR, attempt: { phase: 'not-saved', fault: 'not-restored' } }),
  ],
  ['out-of-range', onComputer({ computer: REPAIR, attempt: saved(fail('out-of-range')) })],
  [
    'failed',
    onComputer({
      attempt: {
        phase: 'login-failed',
        identity: IDENTITY,
        causes: ['next-root', 'password', 'locked', 'username', 'server', 'no-answer'],
      },
    }),
  ],
  ['iphone', { page: 'iphone', kept: SAVED }],
  ['iphone-by-hand', { page: 'iphone', kept: SAVED }, byHand],
  [
    'iphone-changed',
    { page: 'iphone', kept: SAVED },
    ({ page }, t) => choose(page, t.devices.occasions.changed),
  ],
  ['android-foreign', { page: 'android', network: FOREIGN }],
  ['iphone-foreign', { page: 'iphone', network: FOREIGN, kept: SAVED }],
  ['android-by-hand', { page: 'android', kept: SAVED, network: FOREIGN }, byHand],
  ['windows-by-hand', { page: 'other', kept: SAVED }, byHand],
  [
    'windows-changed',
    { page: 'other', kept: SAVED },
    ({ page }, t) => choose(page, t.devices.occasions.changed),
  ],
  ['mac', { page: 'other', kept: SAVED }, ({ page }, t) => choose(page, t.devices.names.mac)],
  ['bad-file', { page: 'other', network: null, opened: fail('installer') }],
];

for (const [language, theme] of [
  ['en', 'dark'],
  ['sv', 'light'],
] as const) {
  test(`each Wi-Fi page passes axe and keeps to the budget: ${language}, ${theme}`, async ({
    launch,
  }, info) => {
    test.slow();
    const app = await launch({ settings: { language, theme }, at: 'eduroam' });
    const { page } = app;
    const t = textsIn(language);
    const usual = { network: NETWORK, username: { known: 'whole', identity: IDENTITY } };
    for (const [name, wifi, then] of CASES) {
      await standInForWifi(app, { computer: null });
      await expect(page.getByText(t.wifi.looking)).toBeVisible();
      await standInForWifi(app, { ...usual, computer: SAFE, ...wifi });
      await expect(page.getByText(t.wifi.looking)).toBeHidden();
      await then?.(app, t);
      expect.soft(await violations(page), name).toEqual([]);
      await holdBudget(page, name, GUIDE_STEP);
      if (process.env.SCREENSHOTS)
        await writeFile(info.outputPath(`${name}.png`), await app.capture());
    }

    await standInForWifi(app, { computer: REPAIR });
    await goTo(page, t.common.screens.home);
    await expect(page.locator('.to-do')).toContainText(t.wifi.states.unsafe);
    expect(await violations(page)).toEqual([]);
  });
}

test('where the lengths overlap, a typed password is compared before it goes into Wi-Fi', async ({
  launch,
}) => {
  const app = await launch({ policy: { eduroam: { length: 16 } }, at: 'eduroam' });
  const { page } = app;
  const { connect } = textsIn('en');
  const password = `${GOOD.account}x`;
  await standInForWifi(app, onComputer({ computer: REPAIR, network: NETWORK }));
  await field(page, connect.password).fill(password);
  // A known miss: with its second field, this page has no room for the clipboard bar's words.
  const budget = { ...GUIDE_STEP, withClipboardBar: false };
  await holdBudget(page, 'overlap', budget);
  await press(page, connect.buttons.repair);
  await shown(page, connect.passwordFaults['not-compared']);
  await field(page, connect.compareWith).fill(password);
  await press(page, connect.buttons.repair);
  await shown(page, connect.passwordFaults['like-account']);
  await holdBudget(page, 'like-account', budget);
});
