import { DOMAIN_NAME, OUTER_IDENTITY } from '../../shared/domain-names';
import type { Language } from '../../shared/generator';
import {
  EAP_METHODS,
  SSID,
  type EapMethod,
  type NetworkSettings,
  type ProfileFacts,
} from '../../shared/wifi';
import { fromBase64, parseCertificates, toBase64 } from '../certificates';
import { plainText } from '../plain-text';
import { flawOf } from '../settings';
import { fail, succeed } from '../../shared/result';
import { trustIn } from '../trust';
import { childrenAt, textOf, textsAt, type Element, type FileResult } from './xml';
import { tag, toXml } from './xml-writer';

const TLS = '13';
const REALM_NAMESPACE = 'urn:RFC4282:realm';

const TYPES: Record<EapMethod, { outer: string; family: string; inner: string }> = {
  'peap-mschapv2': { outer: '25', family: 'EAPMethod', inner: '26' },
  'ttls-eap-mschapv2': { outer: '21', family: 'EAPMethod', inner: '26' },
  'ttls-mschapv2': { outer: '21', family: 'NonEAPAuthMethod', inner: '3' },
  'ttls-pap': { outer: '21', family: 'NonEAPAuthMethod', inner: '1' },
};

/** One organisation's ways to log in, the preferred one first. They may lack a CA or a name. */
export type Offer = [NetworkSettings, ...NetworkSettings[]];

/** A password in the file is never read. */
export function eapConfigIn(root: Element, language: Language): FileResult<Offer[]> {
  const providers = childrenAt(root, 'EAPIdentityProvider');
  if (root.localName !== 'EAPIdentityProviderList' || providers.length === 0) {
    return fail('other-format');
  }
  const ours = providers.filter(isForEduroam);
  if (ours.length === 0) return fail('other-network');
  return allOf(ours.map((provider) => offerOf(provider, language)));
}

/** The first way to log in that checks the server. */
export function fitSettingsIn(offers: Offer[]): FileResult<NetworkSettings> {
  const all = offers.flat();
  const fit = all.find((settings) => flawOf(settings) === null);
  return fit ? succeed(fit) : fail(all.map(flawOf)[0] ?? 'other-format');
}

export function factsOf({ provider, certificates, serverNames }: NetworkSettings): ProfileFacts {
  return {
    name: provider,
    login: 'password',
    validatesServer: true,
    trust: trustIn(certificates.map(fromBase64)),
    // Some installers match the end of the name, so anything but a whole one is judged that way.
    serverNames: serverNames.map((name) => ({
      match: DOMAIN_NAME.test(name) ? 'exact' : name.includes('*') ? 'pattern' : 'suffix',
      name,
    })),
    userMayAccept: false,
    sendsWindowsLogin: false,
  };
}

function allOf<Value>(outcomes: FileResult<Value>[]): FileResult<Value[]> {
  const values = outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
  return outcomes.find((outcome) => !outcome.ok) ?? succeed(values);
}

function isForEduroam(provider: Element): boolean {
  const ssids = textsAt(provider, 'CredentialApplicability', 'IEEE80211', 'SSID');
  return ssids.length === 0 || ssids.includes(SSID);
}

function offerOf(provider: Element, language: Language): FileResult<Offer> {
  if (textsAt(provider, 'ValidUntil').some((time) => Date.parse(time) < Date.now())) {
    return fail('expired');
  }
  const ways = childrenAt(provider, 'AuthenticationMethods', 'AuthenticationMethod');
  const name = displayName(provider, language);
  const read = allOf(
    ways.flatMap((way) => {
      const method = methodOf(way);
      return method ? [settingsOf(way, provider, { provider: name, method })] : [];
    }),
  );
  if (!read.ok) return read;
  const [first, ...rest] = read.value;
  if (!first) {
    const isTls = ways.some((way) => textsAt(way, 'EAPMethod', 'Type')[0] === TLS);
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

function methodOf(way: Element): EapMethod | undefined {
  const [type] = textsAt(way, 'EAPMethod', 'Type');
  const isInnerGiven = childrenAt(way, 'InnerAuthenticationMethod').length > 0;
  if (type === TYPES['peap-mschapv2'].outer && !isInnerGiven) return 'peap-mschapv2';
  return EAP_METHODS.find((method) => {
    const { outer, family, inner } = TYPES[method];
    const inners = textsAt(way, 'InnerAuthenticationMethod', family, 'Type');
    return type === outer && inners.includes(inner);
  });
}

function settingsOf(
  way: Element,
  provider: Element,
  known: Pick<NetworkSettings, 'provider' | 'method'>,
): FileResult<NetworkSettings> {
  const authorities = textsAt(way, 'ServerSideCredential', 'CA').map(parseCertificates);
  if (authorities.includes(null)) return fail('bad-certificate');
  const [outer] = textsAt(way, 'ClientSideCredential', 'OuterIdentity');
  const [suffix] = textsAt(way, 'ClientSideCredential', 'InnerIdentitySuffix');
  const realm = suffix?.replace(/^@/, '') ?? outer?.split('@')[1] ?? realmInId(provider);
  const outerIdentity = outer && !outer.includes('@') && realm ? `${outer}@${realm}` : outer;
  if (realm !== null && !DOMAIN_NAME.test(realm)) return fail('bad-identity');
  if (outerIdentity && !OUTER_IDENTITY.test(outerIdentity)) return fail('bad-identity');
  return succeed({
    ...known,
    realm,
    serverNames: [...new Set(textsAt(way, 'ServerSideCredential', 'ServerID').map(plainText))],
    certificates: [...new Set(authorities.flatMap((found) => found ?? []).map(toBase64))],
    outerIdentity: outerIdentity ?? null,
  });
}

function realmInId(provider: Element): string | null {
  const id = provider.getAttribute('ID') ?? '';
  return provider.getAttribute('namespace') === REALM_NAMESPACE && DOMAIN_NAME.test(id) ? id : null;
}

/** For the geteduroam app, which asks for the username and the password itself. */
export function writeEapConfig(settings: NetworkSettings): string {
  const { provider, realm, method, serverNames, certificates, outerIdentity } = settings;
  const { outer, family, inner } = TYPES[method];
  const way = tag('AuthenticationMethod', [
    tag('EAPMethod', [tag('Type', outer)]),
    tag('ServerSideCredential', [
      ...certificates.map((der) => tag('CA', der, { format: 'X.509', encoding: 'base64' })),
      ...serverNames.map((name) => tag('ServerID', name)),
    ]),
    tag('ClientSideCredential', [
      outerIdentity !== null && tag('OuterIdentity', outerIdentity),
      realm !== null && tag('InnerIdentitySuffix', realm),
      realm !== null && tag('InnerIdentityHint', true),
    ]),
    tag('InnerAuthenticationMethod', [tag(family, [tag('Type', inner)])]),
  ]);
  const network = tag('IEEE80211', [tag('SSID', SSID), tag('MinRSNProto', 'CCMP')]);
  const content = [
    tag('AuthenticationMethods', [way]),
    tag('CredentialApplicability', [network]),
    tag('ProviderInfo', [tag('DisplayName', plainText(provider))]),
  ];
  const identity = realm
    ? { ID: realm, namespace: REALM_NAMESPACE }
    : { ID: 'undefined', namespace: 'urn:undefined' };
  const attributes = { ...identity, version: '1', lang: 'en' };
  return toXml(tag('EAPIdentityProviderList', [tag('EAPIdentityProvider', content, attributes)]));
}
