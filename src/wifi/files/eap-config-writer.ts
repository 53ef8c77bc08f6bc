import { SSID, type NetworkSettings } from '../../shared/wifi';
import { toBase64 } from '../certificates';
import { certificatesOf, usableChains } from '../chains';
import { plainText } from '../plain-text';
import { METHOD_TYPES, REALM_NAMESPACE } from './eap-config';
import { tag, toXml } from './xml-writer';

/** For the geteduroam app, which asks for the username and the password itself. */
export function writeEapConfig(settings: NetworkSettings): string {
  const { provider, realm, realmRule, method, serverNames, outerIdentity } = settings;
  const certificates = certificatesOf(usableChains(settings.certificates)).map(toBase64);
  const { outer, family, inner } = METHOD_TYPES[method];
  const way = tag('AuthenticationMethod', [
    tag('EAPMethod', [tag('Type', outer)]),
    tag('ServerSideCredential', [
      ...certificates.map((der) => tag('CA', der, { format: 'X.509', encoding: 'base64' })),
      ...serverNames.map((name) => tag('ServerID', name)),
    ]),
    tag('ClientSideCredential', [
      outerIdentity !== null && tag('OuterIdentity', outerIdentity),
      realm !== null && realmRule !== 'optional' && tag('InnerIdentitySuffix', realm),
      realm !== null && realmRule === 'exact' && tag('InnerIdentityHint', true),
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
