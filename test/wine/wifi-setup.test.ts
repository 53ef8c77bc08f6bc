import type { ChildProcess } from 'node:child_process';
import { expect, it } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { startWlanWorker } from '../../src/cli/launch/wlan-process';
import { SecretRegistry } from '../../src/main/secrets/registry';
import { WifiSetup } from '../../src/main/guides/wifi';
import { DetailsStore } from '../../src/main/storage/keychain/details-store';
import { BUILT_IN_POLICY } from '../../src/policy/built-in';
import { openSystem } from '../../src/wifi/open-system';
import { newProfile } from '../unit/main/storage/profile';
import { peap, WIFI_POLICY, windowsProfile } from '../unit/wifi/samples';
import { wlanService } from './support/wlan-service';

const PASSWORD = 'Zq4hV8j';

it("takes the page's double click to one saved password and one login, and repairs nothing", async () => {
  const unsafe = windowsProfile(peap({ names: '' }));
  const service = wlanService({ profiles: [{ xml: unsafe }] });
  const { records, settings, onChange } = newProfile().start();
  const launched: string[] = [];
  const setup = new WifiSetup({
    policy: { ...BUILT_IN_POLICY, wifi: { allowed: true, ...WIFI_POLICY.wifi } },
    language: () => 'en',
    savedEduroam: records.eduroam,
    settings,
    secrets: new SecretRegistry(onChange),
    onChange,
    details: new DetailsStore(records.details, onChange),
    engine: () => expect.unreachable('the lengths tell the two passwords apart'),
    clock: Date.now,
    newPassword: () => null,
    onReady: async () => {},
    openSystem: () =>
      openSystem(() => {
        const worker = startWlanWorker(fromRoot('out/main/wlan-worker.cjs'));
        launched.push(...(worker as unknown as ChildProcess).spawnargs);
        return worker;
      }),
  });

  await setup.refresh();
  const { report, plans } = setup.view.computer!;
  expect(report).toMatchObject({ state: 'unsafe', canRepair: false });
  if (!plans.ok) throw new Error(plans.fault);
  expect(plans.value).toMatchObject([{ action: 'password', staysUnsafe: true }]);

  const click = { plan: plans.value[0], username: 'testuser', password: { typed: PASSWORD } };
  await Promise.all([setup.connect(click), setup.connect(click)]);
  expect(setup.view.attempt).toEqual({
    phase: 'saved',
    stored: 'accepted',
    connection: { ok: true, value: 'connected' },
  });
  const login = new RegExp(`>testuser@example.org</Username>\\s*<Password>${PASSWORD}<`);
  expect(service.changes()).toMatchObject([
    { call: 'WlanSetProfileEapXmlUserData', xml: expect.stringMatching(login) },
    { call: 'WlanConnect' },
  ]);
  expect(service.profiles()).toEqual([unsafe]);
  expect(new Set(launched)).toEqual(
    new Set([process.execPath, fromRoot('out/main/wlan-worker.cjs')]),
  );
});
