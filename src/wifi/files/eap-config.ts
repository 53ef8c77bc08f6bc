// Reads .eap-config, the format of eduroam CAT and geteduroam. A password in it is never read.
import { DOMAIN_NAME, OUTER_IDENTITY } from '../../shared/domain-names';
import type { Language } from '../../shared/generator';
import { fail, succeed } from '../../shared/result';
import {
  EAP_METHODS,
  FILE_LIMITS,
  SSID,
  type EapMethod,
  type NetworkSettings,
} from '../../shared/wifi';
import type { ProfileFacts } from '../../shared/wifi-profile';
import { parseCertificates, splitCertificates } from '../certificates';
import { isEduroamConsortium } from '../passpoint';
import { plainText } from '../plain-text';
import { serverNameOf } from '../server-names';
import { flawOf, realmOf } from '../settings';
import { childrenAt, isTrue, textOf, textsAt, type Element, type FileResult } from './xml';

const TLS = '13';
export const REALM_NAMESPACE = 'urn:RFC4282:realm';

export const METHOD_TYPES: Record<EapMethod, { outer: string; family: string; inner: string }> = {
  'peap-mschapv2': { outer: '25', family: 'EAPMethod', inner: '26' },
  'ttls-eap-mschapv2': { outer: '21', family: 'EAPMethod', inner: '26' },
  'ttls-mschapv2': { outer: '21', family: 'NonEAPAuthMethod', inner: '3' },
  'ttls-pap': { outer: '21', family: 'NonEAPAuthMethod', inner: '1' },
};

const METHODS = ['AuthenticationMethods', 'AuthenticationMethod'];
const NETWORKS = ['CredentialApplicability', 'IEEE80211'];
const CAS = ['ServerSideCredential', 'CA'];

/** One organisation's settings for each of its methods, in its own order. They may have flaws. */
export type Provider = [NetworkSettings, ...NetworkSettings[]];

export function providersIn(root: Element, language: Language): FileResult<Provider[]> {
  const all = childrenAt(root, 'EAPIdentityProvider');
  if (root.localName !== 'EAPIdentityProviderList' || all.length === 0) return fail('other-format');
  const ours = eduroamProviders(all);
  if (ours.length === 0) return fail('other-network');
  const texts = ours.flatMap((provider) => textsAt(provider, ...METHODS, ...CAS));
  const certificates = new Set(texts.flatMap((text) => splitCertificates(text) ?? []));
  if (certificates.size > FILE_LIMITS.certificates) return fail('too-many-certificates');
  return allOf(ours.map((provider) => readProvider(provider, language)));
}

/**
 * Takes the first provider with a flawless method, and prefers a method that every system supports.
 */
export function chooseSettings(
  providers: Provider[],
  platform: NodeJS.Platform,
): FileResult<NetworkSettings> {
  const fit = providers.map((all) => all.filter((one) => !flawOf(one))).find((all) => all[0]) ?? [];
  const chosen = fit.find(({ method }) => method !== 'ttls-eap-mschapv2') ?? fit[0];
  if (!chosen) return fail(providers.flat().map(flawOf)[0] ?? 'other-format');
  // Windows stores no password for EAP inside TTLS. CAT writes plain MSCHAPv2 with the same numbers.
  const usesPlain = chosen.method === 'ttls-eap-mschapv2' && platform === 'win32';
  return succeed(usesPlain ? { ...chosen, method: 'ttls-mschapv2' } : chosen);
}

export function factsOf(settings: NetworkSettings): ProfileFacts {
  return {
    name: settings.provider,
    login: 'password',
    method: settings.method,
    outerIdentity: settings.outerIdentity,
    serverCheck: 'on',
    trust: { kind: 'certificates', certificates: settings.certificates, readsFirstOnly: false },
    serverNames: settings.serverNames.map(serverNameOf),
    userMayAccept: false,
    sendsWindowsLogin: false,
    systemFindings: [],
  };
}

function allOf<Value>(results: FileResult<Value>[]): FileResult<Value[]> {
  const values = results.flatMap((result) => (result.ok ? [result.value] : []));
  return results.find((result) => !result.ok) ?? succeed(values);
}

/**
 * A file may also hold an OpenRoaming provider. One that names no network is used only if none
 * names eduroam.
 */
function eduroamProviders(providers: Element[]): Element[] {
  const ssids = (one: Element): string[] => textsAt(one, ...NETWORKS, 'SSID');
  const consortia = (one: Element): string[] => textsAt(one, ...NETWORKS, 'ConsortiumOID');
  const named = new Set([
    ...providers.filter((one) => ssids(one).includes(SSID)),
    ...providers.filter((one) => consortia(one).some(isEduroamConsortium) && !ssids(one)[0]),
  ]);
  return named.size > 0
    ? [...named]
    : providers.filter((one) => !ssids(one)[0] && !consortia(one)[0]);
}

function readProvider(provider: Element, language: Language): FileResult<Provider> {
  if (textsAt(provider, 'ValidUntil').some((time) => Date.parse(time) < Date.now())) {
    return fail('expired');
  }
  const elements = childrenAt(provider, ...METHODS);
  const ssids = textsAt(provider, ...NETWORKS, 'SSID').filter((ssid) => ssid !== SSID);
  const common = {
    provider: displayName(provider, language),
    realm: realmInId(provider),
    otherNetworks: [...new Set(ssids.map(plainText))],
  };
  const read = allOf(
    elements.flatMap((element) => {
      const method = methodOf(element);
      return method ? [readMethod(element, { ...common, method })] : [];
    }),
  );
  if (!read.ok) return read;
  const [first, ...rest] = read.value;
  if (!first) {
    const isTls = elements.some((element) => textsAt(element, 'EAPMethod', 'Type')[0] === TLS);
    return fail(isTls ? 'certificate-only' : 'unsupported-method');
  }
  const hasExpired = read.value.every((settings) => flawOf(settings) === 'expired');
  return hasExpired ? fail('expired') : succeed([first, ...rest]);
}

function displayName(provider: Element, language: Language): string {
  const names = childrenAt(provider, 'ProviderInfo', 'DisplayName').filter(textOf);
  const isLocal = (name: Element): boolean =>
    (name.getAttribute('lang') ?? name.getAttribute('xml:lang')) === language;
  const name = names.find(isLocal) ?? names[0];
  return plainText(name ? textOf(name) : (provider.getAttribute('ID') ?? '')) || SSID;
}

function realmInId(provider: Element): string | null {
  const id = provider.getAttribute('ID') ?? '';
  return provider.getAttribute('namespace') === REALM_NAMESPACE && isIdentityPart(id, DOMAIN_NAME)
    ? id
    : null;
}

function methodOf(element: Element): EapMethod | undefined {
  const [type] = textsAt(element, 'EAPMethod', 'Type');
  const isInnerGiven = childrenAt(element, 'InnerAuthenticationMethod').length > 0;
  if (type === METHOD_TYPES['peap-mschapv2'].outer && !isInnerGiven) return 'peap-mschapv2';
  const offered = EAP_METHODS.filter((method) => {
    const { outer, family, inner } = METHOD_TYPES[method];
    const inners = textsAt(element, 'InnerAuthenticationMethod', family, 'Type');
    return type === outer && inners.includes(inner);
  });
  return offered.includes('ttls-mschapv2') ? 'ttls-mschapv2' : offered[0];
}

/** The outer identity's realm only routes the login, so it is never taken for the username's. */
function readMethod(
  element: Element,
  common: Pick<NetworkSettings, 'provider' | 'realm' | 'method' | 'otherNetworks'>,
): FileResult<NetworkSettings> {
  const authorities = textsAt(element, ...CAS).map(parseCertificates);
  if (authorities.includes(null)) return fail('bad-certificate');
  const client = (name: string): string | undefined =>
    textsAt(element, 'ClientSideCredential', name)[0];

  const suffix = client('InnerIdentitySuffix')?.replace(/^@/, '');
  const suffixRule = isTrue(client('InnerIdentityHint') ?? '') ? 'exact' : 'subdomains';
  const realm = suffix ?? common.realm;
  const outer = client('OuterIdentity') ?? null;
  const outerIdentity = outer && !realmOf(outer) && realm ? `${outer}@${realm}` : outer;
  if (realm !== null && !isIdentityPart(realm, DOMAIN_NAME)) return fail('bad-identity');
  if (outerIdentity && !isIdentityPart(outerIdentity, OUTER_IDENTITY)) return fail('bad-identity');
  return succeed({
    ...common,
    realm,
    realmRule: suffix ? suffixRule : 'optional',
    serverNames: [...new Set(textsAt(element, 'ServerSideCredential', 'ServerID').map(plainText))],
    certificates: [...new Set(authorities.flatMap((found) => found ?? []))],
    outerIdentity,
  });
}

/** RADIUS carries no identity over 253 bytes. */
const isIdentityPart = (text: string, form: RegExp): boolean =>
  text.length <= 253 && form.test(text);
