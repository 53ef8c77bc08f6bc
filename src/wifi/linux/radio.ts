import { setTimeout as delay } from 'node:timers/promises';
import { log, numberedStatus } from '../../shared/log';
import type { Connection, WifiFault } from '../../shared/wifi';
import { WifiError } from '../wifi-error';
import { nullIf, ROOT, type Bus } from './bus';
import { isEduroamSsid } from './profile';

const TYPE_WIFI = 2;
const DEVICE = { unmanaged: 10, unavailable: 20, failed: 120 };
const ACTIVE = { activating: 1, activated: 2 };

const POLL_MS = 250;
const SCAN_TIMEOUT_MS = 6000;
/** NetworkManager itself gives a login 25 seconds, and an address 45. */
const CONNECT_TIMEOUT_MS = 90_000;

/** By NMDeviceStateReason. */
const FAILURES: [WifiFault, number[]][] = [
  ['login-failed', [7, 8, 9, 10, 11]],
  ['no-address', [5, 6, 15, 16, 17]],
  ['out-of-range', [53]],
];

export async function isInReach(bus: Bus): Promise<boolean> {
  const radios = await readyRadios(bus).catch(nullIf('no-adapter', 'radio-off'));
  return (await firstInReach(bus, radios ?? [])) !== null;
}

/** A login out of reach is never tried, since that would drop the network that is in use. */
export async function radioInReach(bus: Bus): Promise<string> {
  const radios = await readyRadios(bus);
  const radio = (await firstInReach(bus, radios)) ?? (await scan(bus, radios));
  if (radio === null) throw new WifiError('out-of-range');
  return radio;
}

export async function activate(bus: Bus, profile: string, radio: string): Promise<Connection> {
  let fault: WifiFault = 'refused';
  await bus.listen(radio, 'Device.StateChanged', ([state, , reason]) => {
    if (state !== DEVICE.failed) return;
    log('wifi.login-failed', numberedStatus('nm-reason', Number(reason)));
    fault = FAILURES.find(([, reasons]) => reasons.includes(Number(reason)))?.[0] ?? 'refused';
  });
  const attempt = await bus.call<string>(ROOT, 'ActivateConnection', 'ooo', profile, radio, '/');
  const hasConnected = await poll(CONNECT_TIMEOUT_MS, async () => {
    const state = await bus.get<number>(attempt, 'Connection.Active.State').catch(nullIf('gone'));
    return state !== null && state <= ACTIVE.activating ? null : state === ACTIVE.activated;
  });
  if (hasConnected === false) throw new WifiError(fault);
  return hasConnected ? 'connected' : 'unconfirmed';
}

async function readyRadios(bus: Bus): Promise<string[]> {
  const states = new Map<string, number>();
  for (const device of await bus.call<string[]>(ROOT, 'GetDevices')) {
    const type = await bus.get(device, 'Device.DeviceType').catch(nullIf('gone'));
    if (type === TYPE_WIFI) states.set(device, await bus.get(device, 'Device.State'));
  }
  const beyond = (limit: number): string[] =>
    [...states].filter(([, state]) => state > limit).map(([device]) => device);
  if (beyond(DEVICE.unmanaged).length === 0) throw new WifiError('no-adapter');
  if (beyond(DEVICE.unavailable).length === 0) throw new WifiError('radio-off');
  return beyond(DEVICE.unavailable);
}

async function firstInReach(bus: Bus, radios: string[]): Promise<string | null> {
  for (const radio of radios) {
    const points = await bus.call<string[]>(radio, 'Device.Wireless.GetAllAccessPoints');
    const ssids = points.map((point) => bus.get(point, 'AccessPoint.Ssid').catch(nullIf('gone')));
    if ((await Promise.all(ssids)).some(isEduroamSsid)) return radio;
  }
  return null;
}

/** A radio that is connected seldom scans, so its list may be old. */
async function scan(bus: Bus, radios: string[]): Promise<string | null> {
  for (const radio of radios) {
    const request = bus.call(radio, 'Device.Wireless.RequestScan', 'a{sv}', {});
    await request.catch(nullIf('refused', 'no-rights'));
  }
  return poll(SCAN_TIMEOUT_MS, () => firstInReach(bus, radios));
}

async function poll<Value>(
  timeoutMs: number,
  ask: () => Promise<Value | null>,
): Promise<Value | null> {
  for (let waited = 0; waited < timeoutMs; waited += POLL_MS) {
    await delay(POLL_MS);
    const answer = await ask();
    if (answer !== null) return answer;
  }
  return null;
}
