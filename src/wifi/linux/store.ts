import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { nullIf, Refusal, ROOT, type Bus } from './bus';
import { EAP, textIn, type Profile, type Section } from './profile';
import { isInReach } from './radio';

const TO_DISK = 0x1;
const BLOCK_AUTOCONNECT = 0x20;
const SIGNATURE = 'a{sa{sv}}ua{sv}';
/** A keyring agent stores the password a moment after the call has returned. */
const READ_BACK_PAUSES_MS = [0, 200, 500, 1000];

export const readProfile = (bus: Bus, path: string): Promise<Profile> =>
  bus.call(path, 'Settings.Connection.GetSettings');

export async function addProfile(bus: Bus, profile: Profile): Promise<void> {
  const args = [SIGNATURE, profile, await flagsFor(bus), {}] as const;
  const path = await bus.call<string>(`${ROOT}/Settings`, 'Settings.AddConnection2', ...args);
  await confirmOrUndo(bus, path, profile, async () => {
    await bus.call(path, 'Settings.Connection.Delete');
    return true;
  });
}

export async function changeProfile(
  bus: Bus,
  path: string,
  old: Profile,
  changed: Profile,
): Promise<void> {
  const secrets = await readSecrets(bus, path);
  const update = (profile: Profile, flags: number): Promise<unknown> => {
    // An update takes the whole profile, and drops the secrets that it does not name.
    const whole = profile[EAP] ? { ...profile, [EAP]: { ...secrets, ...profile[EAP] } } : profile;
    return bus.call(path, 'Settings.Connection.Update2', SIGNATURE, whole, flags, {});
  };
  await update(changed, await flagsFor(bus));
  await confirmOrUndo(bus, path, changed, async () => {
    await update(old, TO_DISK);
    const isBack = isDeepStrictEqual((await readProfile(bus, path))[EAP], old[EAP]);
    return isBack && (await holds(bus, path, textIn(secrets, 'password')));
  });
}

/** Within reach, the app makes the one attempt. Out of reach, the system joins when it can. */
async function flagsFor(bus: Bus): Promise<number> {
  return (await isInReach(bus)) ? TO_DISK | BLOCK_AUTOCONNECT : TO_DISK;
}

/** With no keyring agent, NetworkManager reports success and loses the password. */
async function confirmOrUndo(
  bus: Bus,
  path: string,
  profile: Profile,
  undo: () => Promise<boolean>,
): Promise<void> {
  if (await holds(bus, path, textIn(profile[EAP], 'password')).catch(() => false)) return;
  throw new Refusal((await undo().catch(() => false)) ? 'not-stored' : 'not-restored');
}

async function holds(bus: Bus, path: string, password: string): Promise<boolean> {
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
