import {
  SSID,
  type EapMethod,
  type ProfileFacts,
  type ServerName,
  type Trust,
} from '../../shared/wifi';
import { plainText } from '../plain-text';
import { fail, succeed } from '../../shared/result';
import { childrenAt, parseXml, textOf, textsAt, type Element, type FileResult } from './xml';

export interface WindowsProfile {
  facts: ProfileFacts;
  /** Null where it logs in with no password method that the app knows. */
  method: EapMethod | null;
  /** As the profile has it: PEAP keeps only what comes before the @. */
  outerIdentity: string | null;
}

type Security = Omit<ProfileFacts, 'name'> & Omit<WindowsProfile, 'facts'>;

const [TLS, PEAP, MSCHAPV2] = ['13', '25', '26'];

const UNCHECKED: Security = {
  login: 'password',
  validatesServer: false,
  trust: { kind: 'none' },
  serverNames: [],
  userMayAccept: false,
  sendsWindowsLogin: false,
  method: null,
  outerIdentity: null,
};

export function readWindowsProfile(xml: string): FileResult<WindowsProfile> {
  const root = parseXml(xml);
  return root.ok ? windowsProfileIn(root.value) : root;
}

export function windowsProfileIn(root: Element): FileResult<WindowsProfile> {
  if (root.localName !== 'WLANProfile') return fail('other-format');
  if (!childrenAt(root, 'SSIDConfig', 'SSID').some(isEduroam)) return fail('other-network');
  const [oneX] = childrenAt(root, 'MSM', 'security', 'OneX');
  const { method, outerIdentity, ...security } = securityOf(oneX);
  const name = plainText(textsAt(root, 'name')[0] ?? SSID);
  return succeed({ facts: { name, ...security }, method, outerIdentity });
}

/** Windows goes by the bytes where both are given. */
function isEduroam(ssid: Element): boolean {
  const [hex] = textsAt(ssid, 'hex');
  return (hex ? Buffer.from(hex, 'hex').toString() : textsAt(ssid, 'name')[0]) === SSID;
}

function securityOf(oneX: Element | undefined): Security {
  const [config] = childrenAt(oneX, 'EAPConfig', 'EapHostConfig', 'Config');
  const [ttls] = childrenAt(config, 'EapTtls');
  if (ttls) return ttlsSecurity(ttls);
  const [type] = textsAt(config, 'Eap', 'Type');
  const [eap] = childrenAt(config, 'Eap', 'EapType');
  return eap && (type === PEAP || type === TLS) ? peapOrTlsSecurity(eap, type) : UNCHECKED;
}

function peapOrTlsSecurity(eap: Element, type: string): Security {
  const [validation] = childrenAt(eap, 'ServerValidation');
  const [extensions = eap] = childrenAt(eap, 'PeapExtensions');
  const [inner = type] = textsAt(eap, 'Eap', 'Type');
  const [privacy] = childrenAt(extensions, 'IdentityPrivacy');
  const comparesName = flag(extensions, 'AcceptServerName') ?? true;
  return {
    login: inner === TLS ? 'certificate' : 'password',
    validatesServer: flag(extensions, 'PerformServerValidation') ?? true,
    trust: trustOf(textsAt(validation, 'TrustedRootCA')),
    serverNames: comparesName ? namesOf(validation) : [],
    userMayAccept: !flag(validation, 'DisableUserPromptForServerValidation'),
    sendsWindowsLogin: usesWindowsLogin(eap),
    method: inner === MSCHAPV2 ? 'peap-mschapv2' : null,
    outerIdentity: flag(privacy, 'EnableIdentityPrivacy')
      ? (textsAt(privacy, 'AnonymousUserName')[0] ?? '')
      : null,
  };
}

function ttlsSecurity(ttls: Element): Security {
  const [validation] = childrenAt(ttls, 'ServerValidation');
  const [phase2] = childrenAt(ttls, 'Phase2Authentication');
  const [inner] = textsAt(phase2, 'EapHostConfig', 'EapMethod', 'Type');
  const [identity] = childrenAt(ttls, 'Phase1Identity');
  const has = (name: string): boolean => childrenAt(phase2, name).length > 0;
  const methods: (EapMethod | false)[] = [
    inner === MSCHAPV2 && 'ttls-eap-mschapv2',
    has('MSCHAPv2Authentication') && 'ttls-mschapv2',
    has('PAPAuthentication') && 'ttls-pap',
  ];
  return {
    login: inner === TLS ? 'certificate' : 'password',
    validatesServer: true,
    trust: trustOf(textsAt(validation, 'TrustedRootCAHash')),
    serverNames: namesOf(validation),
    userMayAccept: !flag(validation, 'DisablePrompt'),
    sendsWindowsLogin: usesWindowsLogin(ttls),
    method: methods.find((method) => method !== false) ?? null,
    outerIdentity: flag(identity, 'IdentityPrivacy')
      ? (textsAt(identity, 'AnonymousIdentity')[0] ?? null)
      : null,
  };
}

const isTrue = (text: string): boolean => /^(true|1)$/i.test(text);

function flag(parent: Element | undefined, name: string): boolean | undefined {
  return textsAt(parent, name).map(isTrue)[0];
}

/** PEAP and TTLS spell it differently, and at different depths. */
function usesWindowsLogin(eap: Element): boolean {
  return ['UseWinLogonCredentials', 'UseWinlogonCredentials']
    .flatMap((name) => Array.from(eap.getElementsByTagNameNS('*', name)))
    .some((element) => isTrue(textOf(element)));
}

function namesOf(validation: Element | undefined): ServerName[] {
  return textsAt(validation, 'ServerNames')
    .flatMap((names) => names.split(';'))
    .map(plainText)
    .filter((name) => name !== '')
    .map((name) => ({ match: name.includes('*') ? 'pattern' : 'exact', name }));
}

function trustOf(hashes: string[]): Trust {
  if (hashes.length === 0) return { kind: 'none' };
  const thumbprints = hashes
    // Windows may drop a byte's leading zero.
    .map((hash) => hash.split(/[\s:]+/).map((byte) => byte.padStart(2, '0')))
    .map((bytes) => bytes.join('').toLowerCase())
    .filter((hash) => /^[0-9a-f]{40}$/.test(hash));
  return thumbprints.length > 0 ? { kind: 'listed', thumbprints } : { kind: 'broken' };
}
