// NetworkManager's form of a profile, and the changes that the app makes to one.
import { Variant } from '@jellybrick/dbus-next';
import { randomUUID } from 'node:crypto';
import { SSID, type EapMethod, type NetworkSettings } from '../../shared/wifi';
import { isWildcard, withoutWildcard } from '../server-names';
import type { Login } from '../system';

export type Section = Record<string, Variant>;
/** A profile as NetworkManager gives and takes it. Values at their default are left out. */
export type Profile = Record<string, Section | undefined>;

export const EAP = '802-1x';
const WIFI = '802-11-wireless';
const SECURITY = '802-11-wireless-security';

const IN_SYSTEM_FILE = 0;
const IN_KEYRING = 1;

const text = (value: string): Variant => new Variant('s', value);
const list = (...values: string[]): Variant => new Variant('as', values);

const METHODS: Record<EapMethod, Section> = {
  'peap-mschapv2': { eap: list('peap'), 'phase2-auth': text('mschapv2') },
  'ttls-eap-mschapv2': { eap: list('ttls'), 'phase2-autheap': text('mschapv2') },
  'ttls-mschapv2': { eap: list('ttls'), 'phase2-auth': text('mschapv2') },
  'ttls-pap': { eap: list('ttls'), 'phase2-auth': text('pap') },
};

/** What new settings replace. Any of these, left behind, would trust more or stop the login. */
const SERVER_KEYS = /^(phase2-|anonymous-identity$)|-match(es)?$/;
const CA_KEYS = /^(ca-|phase2-ca-path$|system-ca-certs$)/;

export function textIn(section: Section | undefined, key: string): string {
  const value = section?.[key]?.value;
  return typeof value === 'string' ? value : '';
}

export function listIn(section: Section | undefined, key: string): string[] {
  const value = section?.[key]?.value;
  return Array.isArray(value) ? value.map(String) : [];
}

export const isEduroamSsid = (ssid: unknown): boolean =>
  Buffer.isBuffer(ssid) && ssid.toString() === SSID;

export const isEduroam = (profile: Profile): boolean => isEduroamSsid(profile[WIFI]?.ssid?.value);

/** The UUID, since a D-Bus path can come to mean another profile when the service restarts. */
export const idOf = (profile: Profile): string => textIn(profile.connection, 'uuid');

export const isPrivate = (profile: Profile): boolean =>
  listIn(profile.connection, 'permissions').length > 0;

export const usesEap = (profile: Profile): boolean =>
  textIn(profile[SECURITY], 'key-mgmt').startsWith('wpa-eap');

/** False also for a profile that is set to ask each time. */
export function storesPassword(profile: Profile): boolean {
  const flags = profile[EAP]?.['password-flags']?.value ?? IN_SYSTEM_FILE;
  return usesEap(profile) && (flags === IN_SYSTEM_FILE || flags === IN_KEYRING);
}

/** For this user alone, which takes no administrator. */
export function emptyProfile(user: string): Profile {
  return {
    connection: {
      id: text(SSID),
      uuid: text(randomUUID()),
      type: text(WIFI),
      permissions: list(`user:${user}:`),
    },
    [WIFI]: { ssid: new Variant('ay', Buffer.from(SSID)) },
    ipv4: { method: text('auto') },
    ipv6: { method: text('auto') },
  };
}

const without = (section: Section | undefined, keys: RegExp): Section =>
  Object.fromEntries(Object.entries(section ?? {}).filter(([key]) => !keys.test(key)));

/** Sets all but the CAs, which `withCaFile` does. */
export function withSettings(profile: Profile, settings: NetworkSettings): Profile {
  const { method, serverNames, outerIdentity } = settings;
  const security = { 'key-mgmt': text('wpa-eap'), proto: list('rsn') };
  const suffixes = new Set(serverNames.map(withoutWildcard));
  return {
    ...profile,
    [SECURITY]: usesEap(profile) ? profile[SECURITY] : security,
    [EAP]: {
      ...without(profile[EAP], SERVER_KEYS),
      ...METHODS[method],
      // GNOME's and KDE's editors keep only the looser of the two when they save a profile.
      'domain-suffix-match': text([...suffixes].join(';')),
      ...(!serverNames.some(isWildcard) && { 'domain-match': text(serverNames.join(';')) }),
      ...(outerIdentity && { 'anonymous-identity': text(outerIdentity) }),
      ...(!storesPassword(profile) && { 'password-flags': new Variant('u', IN_SYSTEM_FILE) }),
    },
  };
}

/** Makes this file the profile's only source of CAs. */
export function withCaFile(profile: Profile, path: string): Profile {
  const caCert = new Variant('ay', Buffer.from(`file://${path}\0`));
  return { ...profile, [EAP]: { ...without(profile[EAP], CA_KEYS), 'ca-cert': caCert } };
}

export function withLogin(profile: Profile, { identity, password }: Login): Profile {
  return {
    ...profile,
    [EAP]: { ...profile[EAP], identity: text(identity), password: text(password) },
  };
}

/** How many times one activation tries to log in. Null is the system's default. */
export function attemptsOf({ connection }: Profile): number | null {
  const value = connection?.['auth-retries']?.value;
  return typeof value === 'number' ? value : null;
}

export function withAttempts(profile: Profile, attempts: number | null): Profile {
  const connection = without(profile.connection, /^auth-retries$/);
  if (attempts !== null) connection['auth-retries'] = new Variant('i', attempts);
  return { ...profile, connection };
}
