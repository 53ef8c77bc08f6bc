// Writes profiles to NetworkManager, and makes sure that it kept the password.
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { logAndReturn } from '../../shared/log';
import { WifiError } from '../wifi-error';
import { nullIf, ROOT, type Bus } from './bus';
import { EAP, textIn, type Profile, type Section } from './profile';

/** With `blocked`, the system does not join by itself until the profile has been activated. */
export type Autoconnect = 'blocked' | 'allowed';

const TO_DISK = 0x1;
const BLOCK_AUTOCONNECT = 0x20;
const FLAGS: Record<Autoconnect, number> = {
  blocked: TO_DISK | BLOCK_AUTOCONNECT,
  allowed: TO_DISK,
};
const SIGNATURE = 'a{sa{sv}}ua{sv}';
/** A keyring agent stores the password a moment after the call has returned. */
const READ_BACK_PAUSES_MS = [0, 200, 500, 1000];

export const readProfile = (bus: Bus, path: string): Promise<Profile> =>
  bus.call(path, 'Settings.Connection.GetSettings');

export async function addProfile(
  bus: Bus,
  profile: Profile,
  autoconnect: Autoconnect,
): Promise<void> {
  const args = [SIGNATURE, profile, FLAGS[autoconnect], {}] as const;
  const path = await bus.call<string>(`${ROOT}/Settings`, 'Settings.AddConnection2', ...args);
  await confirmOrUndo(bus, path, profile, async () => {
    await bus.call(path, 'Settings.Connection.Delete');
    return true;
  });
}

/** For a change with a new password. If that cannot be read back, `old` is put back. */
export async function changeProfile(
  bus: Bus,
  path: string,
  old: Profile,
  changed: Profile,
  autoconnect: Autoconnect,
): Promise<void> {
  const secrets = await readSecrets(bus, path);
  await write(bus, path, changed, secrets, autoconnect);
  await confirmOrUndo(bus, path, changed, async () => {
    await write(bus, path, old, secrets, 'allowed');
    const isBack = isDeepStrictEqual((await readProfile(bus, path))[EAP], old[EAP]);
    return isBack && (await hasPassword(bus, path, textIn(secrets, 'password')));
  });
}

/** For a change that leaves the password as it is. */
export async function updateProfile(
  bus: Bus,
  path: string,
  profile: Profile,
  autoconnect: Autoconnect,
): Promise<void> {
  await write(bus, path, profile, await readSecrets(bus, path), autoconnect);
}

/** An update takes the whole profile, and drops the secrets that it does not name. */
async function write(
  bus: Bus,
  path: string,
  profile: Profile,
  secrets: Section,
  autoconnect: Autoconnect,
): Promise<void> {
  const whole = profile[EAP] ? { ...profile, [EAP]: { ...secrets, ...profile[EAP] } } : profile;
  await bus.call(path, 'Settings.Connection.Update2', SIGNATURE, whole, FLAGS[autoconnect], {});
}

/** With no keyring agent, NetworkManager reports success and loses the password. */
async function confirmOrUndo(
  bus: Bus,
  path: string,
  profile: Profile,
  undo: () => Promise<boolean>,
): Promise<void> {
  const readBack = hasPassword(bus, path, textIn(profile[EAP], 'password'));
  if (await readBack.catch(logAndReturn('wifi.read-back-failed', false))) return;
  const isUndone = await undo().catch(logAndReturn('wifi.undo-failed', false));
  throw new WifiError(isUndone ? 'not-stored' : 'not-restored');
}

async function hasPassword(bus: Bus, path: string, password: string): Promise<boolean> {
  for (const pause of READ_BACK_PAUSES_MS) {
    await delay(pause);
    if (textIn(await readSecrets(bus, path), 'password') === password) return true;
  }
  return false;
}

/** Having no secret, or no agent to ask, is an error to NetworkManager. */
async function readSecrets(bus: Bus, path: string): Promise<Section> {
  const reply = bus.call<Profile>(path, 'Settings.Connection.GetSecrets', 's', EAP);
  return (await reply.catch(nullIf('refused')))?.[EAP] ?? {};
}
