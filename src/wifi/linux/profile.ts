import { Variant } from '@jellybrick/dbus-next';
import { randomUUID } from 'node:crypto';
import {
  SSID,
  type EapMethod,
  type NetworkSettings,
  type ProfileFacts,
  type ServerName,
} from '../../shared/wifi';
import { plainText } from '../plain-text';
import type { Login } from '../system';
import { trustAt } from './ca-file';

export type Section = Record<string, Variant>;
/** A profile as NetworkManager gives and takes it. Values at their default are left out. */
export type Profile = Record<string, Section | undefined>;

export const EAP = '802-1x';
const WIFI = '802-11-wireless';
const SECURITY = '802-11-wireless-security';

const IN_SYSTEM_FILE = 0;
const IN_KEYRING = 1;
const TUNNELS = ['peap', 'ttls', 'tls'];

const text = (value: string): Variant => new Variant('s', value);
const list = (...values: string[]): Variant => new Variant('as', values);

const METHODS: Record<EapMethod, Section> = {
  'peap-mschapv2': { eap: list('peap'), 'phase2-auth': text('mschapv2') },
  'ttls-eap-mschapv2': { eap: list('ttls'), 'phase2-autheap': text('mschapv2') },
  'ttls-mschapv2': { eap: list('ttls'), 'phase2-auth': text('mschapv2') },
  'ttls-pap': { eap: list('ttls'), 'phase2-auth': text('pap') },
};

/** What new settings replace. Any of these, left behind, would trust more or stop the login. */
const SERVER_KEYS = /^(phase2-|ca-|system-ca-certs$|anonymous-identity$)|-match(es)?$/;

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

const usesEap = (profile: Profile): boolean =>
  textIn(profile[SECURITY], 'key-mgmt').startsWith('wpa-eap');

/** False also for a profile that is set to ask each time. */
export function storesPassword(profile: Profile): boolean {
  const flags = profile[EAP]?.['password-flags']?.value ?? IN_SYSTEM_FILE;
  return usesEap(profile) && (flags === IN_SYSTEM_FILE || flags === IN_KEYRING);
}

export async function factsOf(profile: Profile): Promise<ProfileFacts> {
  const eap = profile[EAP];
  const methods = listIn(eap, 'eap');
  const hasStore = eap?.['system-ca-certs']?.value === true || textIn(eap, 'ca-path') !== '';
  return {
    name: plainText(textIn(profile.connection, 'id')),
    login: methods.join() === 'tls' ? 'certificate' : 'password',
    validatesServer: usesEap(profile) && methods.every((method) => TUNNELS.includes(method)),
    trust: hasStore ? { kind: 'unlisted' } : await trustAt(eap?.['ca-cert']?.value),
    serverNames: serverNamesIn(eap),
    userMayAccept: false,
    sendsWindowsLogin: false,
  };
}

/** A server must meet every kind that is set, so the strictest decides. `phase2-` ones do not count. */
function serverNamesIn(eap: Section | undefined): ServerName[] {
  const kinds: [ServerName['match'], string[]][] = [
    ['exact', textIn(eap, 'domain-match').split(';')],
    ['exact', listIn(eap, 'altsubject-matches').map((name) => name.replace(/^DNS:/, ''))],
    ['suffix', textIn(eap, 'domain-suffix-match').split(';')],
    ['substring', [textIn(eap, 'subject-match')]],
  ];
  const named = kinds.map(([match, names]) =>
    names.filter(Boolean).map((name) => ({ match, name: plainText(name) })),
  );
  return named.find((names) => names.length > 0) ?? [];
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

export function withSettings(profile: Profile, settings: NetworkSettings, caFile: string): Profile {
  const { method, serverNames, outerIdentity } = settings;
  const kept = Object.entries(profile[EAP] ?? {}).filter(([key]) => !SERVER_KEYS.test(key));
  const security = { 'key-mgmt': text('wpa-eap'), proto: list('rsn') };
  return {
    ...profile,
    [SECURITY]: usesEap(profile) ? profile[SECURITY] : security,
    [EAP]: {
      ...Object.fromEntries(kept),
      ...METHODS[method],
      'ca-cert': new Variant('ay', Buffer.from(`file://${caFile}\0`)),
      'domain-match': text(serverNames.join(';')),
      ...(outerIdentity && { 'anonymous-identity': text(outerIdentity) }),
      ...(!storesPassword(profile) && { 'password-flags': new Variant('u', IN_SYSTEM_FILE) }),
    },
  };
}

export function withLogin(profile: Profile, { identity, password }: Login): Profile {
  return {
    ...profile,
    // Otherwise one connection makes three attempts, which may all count towards the lockout.
    connection: { ...profile.connection, 'auth-retries': new Variant('i', 1) },
    [EAP]: { ...profile[EAP], identity: text(identity), password: text(password) },
  };
}
