// One login, and what the profile needs before and after it.
import { logError } from '../../shared/log';
import type { Connection } from '../../shared/wifi';
import { usableChains } from '../chains';
import type { Bus } from './bus';
import { saveCaFile } from './ca-file';
import { limitsOf } from './daemon';
import { factsOf } from './facts';
import { attemptsOf, idOf, withAttempts, withCaFile, type Profile } from './profile';
import { activate, radioInReach } from './radio';
import { readProfile, updateProfile } from './store';

/** What `auth-retries` was before the app set it to 1, by the profile's UUID. */
const usualAttempts = new Map<string, number>();

/** By default one activation tries a password three times, and each may count towards the lockout. */
export function withOneAttempt(profile: Profile): Profile {
  const attempts = attemptsOf(profile);
  if (attempts !== null && attempts !== 1) usualAttempts.set(idOf(profile), attempts);
  return withAttempts(profile, 1);
}

/**
 * After a failure `auth-retries` stays at 1, so that the system does not repeat a wrong password.
 */
export async function logIn(bus: Bus, path: string): Promise<Connection> {
  const radio = await radioInReach(bus);
  const profile = await readProfile(bus, path);
  if (attemptsOf(profile) !== 1) await updateProfile(bus, path, withOneAttempt(profile), 'blocked');
  const connection = await activate(bus, path, radio);
  if (connection === 'connected') {
    await finishLogin(bus, path).catch((error: unknown) =>
      logError('wifi.finish-login-failed', error),
    );
  }
  return connection;
}

/**
 * Restores `auth-retries`, since at 1 a single time-out would stop autoconnect. Where only the
 * first root may be read, it also records that this order works. No root is dropped, since some
 * builds of wpa_supplicant read them all, and the server may be under any.
 */
async function finishLogin(bus: Bus, path: string): Promise<void> {
  const old = await readProfile(bus, path);
  let profile = withAttempts(old, usualAttempts.get(idOf(old)) ?? null);
  const { trust } = await factsOf(old, await limitsOf(bus));
  if (trust.kind === 'certificates' && trust.readsFirstOnly && !trust.isProven) {
    const chains = usableChains(trust.certificates);
    if (chains.length > 1) {
      profile = withCaFile(profile, await saveCaFile(chains, { isProven: true }));
    }
  }
  await updateProfile(bus, path, profile, 'allowed');
  usualAttempts.delete(idOf(old));
}
