// Reads a Windows WLAN profile, from the system or from `netsh wlan export profile`.
import { fail, succeed } from '../../shared/result';
import { SSID, type EapMethod } from '../../shared/wifi';
import type { ProfileFacts, ServerName, Trust } from '../../shared/wifi-profile';
import { isEduroamConsortium } from '../passpoint';
import { plainText } from '../plain-text';
import { serverNameOf } from '../server-names';
import { childrenAt, isTrue, textOf, textsAt, type Element, type FileResult } from './xml';

export interface WindowsProfile {
  facts: ProfileFacts;
  isPasspoint: boolean;
}

type Security = Omit<ProfileFacts, 'name'>;

const [TLS, PEAP, MSCHAPV2] = ['13', '25', '26'];
/** MD5, GTC, LEAP and bare MSCHAPv2 have no TLS tunnel, and so never check the server. */
const WITHOUT_TUNNEL = ['4', '6', '17', MSCHAPV2];

const UNCHECKED: Security = {
  login: 'password',
  method: null,
  outerIdentity: null,
  serverCheck: 'off',
  trust: { kind: 'none' },
  serverNames: [],
  userMayAccept: false,
  sendsWindowsLogin: false,
  systemFindings: [],
};

export function windowsProfileIn(root: Element): FileResult<WindowsProfile> {
  if (root.localName !== 'WLANProfile') return fail('other-format');
  const hasSsid = childrenAt(root, 'SSIDConfig', 'SSID').some(isEduroam);
  const consortia = textsAt(root, 'Hotspot2', 'RoamingConsortium', 'OUI');
  if (!hasSsid && !consortia.some(isEduroamConsortium)) return fail('other-network');
  const [host] = childrenAt(root, 'MSM', 'security', 'OneX', 'EAPConfig', 'EapHostConfig');
  const name = plainText(textsAt(root, 'name')[0] ?? SSID);
  const sendsWindowsLogin = host !== undefined && usesWindowsLogin(host);
  const facts = { name, ...securityOf(host), sendsWindowsLogin };
  return succeed({ facts, isPasspoint: !hasSsid });
}

/** If an SSID has both `hex` and `name`, Windows uses `hex`. */
function isEduroam(ssid: Element): boolean {
  const [hex] = textsAt(ssid, 'hex');
  return (hex ? Buffer.from(hex, 'hex').toString() : textsAt(ssid, 'name')[0]) === SSID;
}

function securityOf(host: Element | undefined): Security {
  const [config] = childrenAt(host, 'Config');
  const [tunnel] = [...childrenAt(config, 'EapTtls'), ...childrenAt(config, 'EapTeap')];
  if (tunnel) return ttlsOrTeapSecurity(tunnel);
  const [type] = [...textsAt(config, 'Eap', 'Type'), ...textsAt(host, 'EapMethod', 'Type')];
  const [eap] = childrenAt(config, 'Eap', 'EapType');
  if (eap && (type === PEAP || type === TLS)) return peapOrTlsSecurity(eap, type);
  // A third party's method, such as GEANTLink, keeps its settings in a form of its own.
  const hasSettings = childrenAt(host, 'ConfigBlob').length > 0 || textOf(config) !== '';
  const isUnknown = type === undefined ? hasSettings : !WITHOUT_TUNNEL.includes(type);
  return isUnknown ? { ...UNCHECKED, serverCheck: 'unknown' } : UNCHECKED;
}

function peapOrTlsSecurity(eap: Element, type: string): Security {
  const [validation] = childrenAt(eap, 'ServerValidation');
  const [extensions] = childrenAt(eap, 'PeapExtensions');
  const [inner = type] = textsAt(eap, 'Eap', 'Type');
  const [privacy] = childrenAt(extensions, 'IdentityPrivacy');
  return {
    ...UNCHECKED,
    ...serverCheckOf(eap),
    login: inner === TLS ? 'certificate' : 'password',
    method: inner === MSCHAPV2 ? 'peap-mschapv2' : null,
    outerIdentity: isOn(privacy, 'EnableIdentityPrivacy')
      ? plainText(textsAt(privacy, 'AnonymousUserName')[0] ?? '')
      : null,
    trust: trustOf(textsAt(validation, 'TrustedRootCA')),
    userMayAccept: !isOn(validation, 'DisableUserPromptForServerValidation'),
  };
}

function ttlsOrTeapSecurity(tunnel: Element): Security {
  const [validation] = childrenAt(tunnel, 'ServerValidation');
  const [phase2] = childrenAt(tunnel, 'Phase2Authentication');
  // TEAP may chain two inner methods.
  const inners = [phase2, ...childrenAt(phase2, 'InnerMethodConfig')].flatMap((one) =>
    textsAt(one, 'EapHostConfig', 'EapMethod', 'Type'),
  );
  const [identity] = childrenAt(tunnel, 'Phase1Identity');
  const [anonymous] = textsAt(identity, 'AnonymousIdentity').map(plainText);
  return {
    ...UNCHECKED,
    ...serverCheckOf(tunnel),
    login: inners[0] && inners.every((type) => type === TLS) ? 'certificate' : 'password',
    method: tunnel.localName === 'EapTtls' ? ttlsMethodOf(phase2, inners) : null,
    outerIdentity: isOn(identity, 'IdentityPrivacy') ? (anonymous ?? null) : null,
    trust: trustOf(textsAt(validation, 'TrustedRootCAHash')),
    userMayAccept: !isOn(validation, 'DisablePrompt'),
  };
}

function ttlsMethodOf(phase2: Element | undefined, inners: string[]): EapMethod | null {
  if (inners.includes(MSCHAPV2)) return 'ttls-eap-mschapv2';
  if (childrenAt(phase2, 'MSCHAPv2Authentication')[0]) return 'ttls-mschapv2';
  return childrenAt(phase2, 'PAPAuthentication')[0] ? 'ttls-pap' : null;
}

/** The two switches are on if absent. Schemas differ on their place, and on element or attribute. */
function serverCheckOf(method: Element): Pick<Security, 'serverCheck' | 'serverNames'> {
  const names = childrenAt(method, 'ServerValidation', 'ServerNames');
  const places = [
    method,
    ...childrenAt(method, 'PeapExtensions'),
    ...childrenAt(method, 'ServerValidation'),
    ...names,
  ];
  const isTurnedOff = (name: string): boolean =>
    places
      .flatMap((place) => [
        ...textsAt(place, name),
        ...Array.from(place.attributes).flatMap((one) => (one.localName === name ? one.value : [])),
      ])
      .some((value) => !isTrue(value));
  return {
    serverCheck: isTurnedOff('PerformServerValidation') ? 'off' : 'on',
    serverNames: isTurnedOff('AcceptServerName') ? [] : namesIn(names.map(textOf).join(';')),
  };
}

const isOn = (parent: Element | undefined, name: string): boolean =>
  isTrue(textsAt(parent, name)[0] ?? '');

/** PEAP and TTLS spell it differently, and at different depths. */
function usesWindowsLogin(host: Element): boolean {
  return ['UseWinLogonCredentials', 'UseWinlogonCredentials']
    .flatMap((name) => Array.from(host.getElementsByTagNameNS('*', name)))
    .some((element) => isTrue(textOf(element)));
}

/** No more than this many are judged one by one. A longer list counts as no check at all. */
const MAX_NAMES = 100;

function namesIn(list: string): ServerName[] {
  const names = list.split(';').filter((name) => name.trim() !== '');
  if (names.length > MAX_NAMES) return [{ match: 'substring', name: plainText(list) }];
  return names.map((written): ServerName => {
    const name = plainText(written);
    // `plainText` removed something that could widen the match, so treat the name as the loosest
    // kind.
    if (name !== written.trim().replace(/\s+/g, ' ').normalize())
      return { match: 'substring', name };
    if (serverNameOf(name).match === 'wildcard') return { match: 'wildcard', name };
    return { match: /[*+?|()[\]{}^$\\]|^\.|\.\./.test(name) ? 'pattern' : 'exact', name };
  });
}

function trustOf(hashes: string[]): Trust {
  if (hashes.length === 0) return { kind: 'none' };
  const thumbprints = hashes
    .filter((hash) => hash.length < 200)
    // Windows may drop a byte's leading zero.
    .map((hash) => hash.split(/[\s:]+/).map((byte) => byte.padStart(2, '0')))
    .map((bytes) => bytes.join('').toLowerCase())
    .filter((hash) => /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(hash));
  return thumbprints[0]
    ? { kind: 'thumbprints', thumbprints, installed: null }
    : { kind: 'broken' };
}
