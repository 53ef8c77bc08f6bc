// A stand-in for the audit's answer, for pages that need a Wi-Fi service to be reached.
import { fail, succeed } from '../../../src/shared/result';
import { SETTINGS, wifiProfile } from '../../unit/wifi/samples';
import type { App } from './app';

const CA_THUMBPRINT = Array(32).fill('A8').join(':');
export const IDENTITY = 'anna.lindqvist@example.org';
export const SAVED = {
  phase: 'read',
  password: { id: 0, length: 7 },
  savedAt: Date.UTC(2026, 8, 30),
};
export const NETWORK = {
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

export function computer(verdict: string, codes: string[], plan: object | string, more = {}) {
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

export const SAFE = computer('safe', [], {});
export const EXPOSED = ['no-ca', 'no-server-name'];
export const REPAIR = computer('unsafe', EXPOSED, { action: 'repair' });
export const onComputer = (wifi: object) => ({ page: 'computer', computer: SAFE, ...wifi });
export const saved = (connection: object) => ({ phase: 'saved', stored: 'read-back', connection });

/** Lays these values over the Wi-Fi's part of every state that the window is sent. */
export async function standInForWifi(app: App, wifi: object): Promise<void> {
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
