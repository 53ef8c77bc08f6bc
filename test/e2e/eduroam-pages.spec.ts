// The Wi-Fi pages at their fullest, also those that only Windows or a Mac leads to. The window is
// real, but the audit's answer is a stand-in. `test/eduroam` reaches them through NetworkManager.
import { writeFile } from 'node:fs/promises';
import { fail, succeed } from '../../src/shared/result';
import type { Messages } from '../../src/shared/messages';
import { SETTINGS, wifiProfile } from '../unit/wifi/samples';
import type { App } from './support/app';
import { violations } from './support/axe';
import { holdBudget } from './support/budget';
import { expect, test } from './support/fixtures';
import { choose, goTo, press } from './support/screen';
import { textsIn } from './support/texts';
import { GUIDE_STEP } from './support/tour/leg';

const CA_THUMBPRINT = Array(32).fill('A8').join(':');
const IDENTITY = 'anna.lindqvist@example.org';
const SAVED = { phase: 'read', password: { id: 0, length: 7 }, savedAt: Date.UTC(2026, 8, 30) };
const NETWORK = {
  ...SETTINGS,
  authorities: [{ name: 'Example Root CA', sha256: CA_THUMBPRINT }],
  isOwnRealm: true,
  source: 'computer',
};
const PLAN = {
  action: 'password',
  profile: 'safe',
  name: 'eduroam',
  serverNames: SETTINGS.serverNames,
  username: {
    current: IDENTITY,
    addedRealm: null,
    expectedRealms: ['example.org'],
    allowsSubdomains: true,
    needsRealm: true,
  },
  staysUnsafe: false,
  needsAdministrator: true,
};

function computer(verdict: string, codes: string[], plan: object | string, more = {}) {
  const findings = codes.map((code) => ({ code }));
  const profile = { ...wifiProfile(), ok: verdict === 'safe', verdict, findings, cautions: [] };
  const profiles = [{ ...profile, ...more }];
  return {
    report: {
      state: plan === 'managed' ? plan : verdict,
      fault: null,
      profiles,
      canRepair: true,
      ...more,
    },
    plans: typeof plan === 'string' ? fail(plan) : succeed([{ ...PLAN, ...plan }]),
  };
}

const SAFE = computer('safe', [], {});
const EXPOSED = ['no-ca', 'no-server-name'];
const REPAIR = computer('unsafe', EXPOSED, { action: 'repair' });
const onComputer = (wifi: object) => ({ page: 'computer', computer: SAFE, ...wifi });
const saved = (connection: object) => ({ phase: 'saved', stored: 'read-back', connection });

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
  ['android-foreign', { page: 'android', network: { ...NETWORK, isOwnRealm: false } }],
  ['android-by-hand', { page: 'android', kept: SAVED }, byHand],
  ['windows-by-hand', { page: 'other', kept: SAVED }, byHand],
  [
    'windows-changed',
    { page: 'other', kept: SAVED },
    ({ page }, t) => choose(page, t.devices.occasions.changed),
  ],
  ['mac', { page: 'other', kept: SAVED }, ({ page }, t) => choose(page, t.devices.names.mac)],
  ['bad-file', { page: 'other', network: null, opened: fail('installer') }],
];

/** Lays these values over the Wi-Fi's part of every state that the window is sent. */
async function standInForWifi(app: App, wifi: object): Promise<void> {
  const state = await app.page.evaluate(() => window.bridge.ask('state:app'));
  await app.electron.evaluate(
    ({ webContents }, { state, wifi }) => {
      const page = webContents.getAllWebContents().find((one) => one.getURL().includes('index'))!;
      const { send } = Object.getPrototypeOf(page);
      page.send = (event, sent) =>
        send.call(page, event, sent?.wifi ? { ...sent, wifi: { ...sent.wifi, ...wifi } } : sent);
      page.send('state:app', state);
    },
    { state, wifi },
  );
}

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
