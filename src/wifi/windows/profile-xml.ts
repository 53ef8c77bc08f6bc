import { SSID, type NetworkSettings } from '../../shared/wifi';
import { tag, type XmlNode } from '../files/xml-writer';
import { isWildcard } from '../server-names';
import { common, MSCHAPV2, PEAP, schema, toWindowsXml, TTLS, type WindowsMethod } from './eap-xml';

export interface NewProfile extends Pick<NetworkSettings, 'serverNames' | 'outerIdentity'> {
  method: WindowsMethod;
  thumbprints: string[];
}

const NETWORKING = 'http://www.microsoft.com/networking';

/** It checks the server's CA and name, lets no one accept another, and holds no password. */
export function profileXml(profile: NewProfile): string {
  const ssid = [tag('hex', Buffer.from(SSID).toString('hex').toUpperCase()), tag('name', SSID)];
  const encryption = [
    tag('authentication', 'WPA2'),
    tag('encryption', 'AES'),
    tag('useOneX', true),
  ];
  const oneX = [
    tag('cacheUserData', true),
    // Failures may count towards the lockout.
    tag('maxAuthFailures', 1),
    tag('authMode', 'user'),
    tag('EAPConfig', [hostConfig(profile)]),
  ];
  const security = [
    tag('authEncryption', encryption),
    tag('OneX', oneX, { xmlns: `${NETWORKING}/OneX/v1` }),
  ];
  const parts = [
    tag('name', SSID),
    tag('SSIDConfig', [tag('SSID', ssid)]),
    tag('connectionType', 'ESS'),
    tag('connectionMode', 'auto'),
    tag('MSM', [tag('security', security)]),
  ];
  return toWindowsXml(tag('WLANProfile', parts, { xmlns: `${NETWORKING}/WLAN/profile/v1` }));
}

function hostConfig(profile: NewProfile): XmlNode {
  const [{ type, author }, config] =
    profile.method === 'peap-mschapv2' ? [PEAP, peap(profile)] : [TTLS, ttls(profile)];
  const method = [
    common('Type', type),
    common('VendorId', 0),
    common('VendorType', 0),
    common('AuthorId', author),
  ];
  const parts = [tag('EapMethod', method), tag('Config', [config])];
  return tag('EapHostConfig', parts, schema('EapHostConfig'));
}

function peap({ serverNames, thumbprints, outerIdentity }: NewProfile): XmlNode {
  const added = schema('MsPeapConnectionPropertiesV2');
  const privacy = [
    tag('EnableIdentityPrivacy', outerIdentity !== null),
    // Windows adds the username's realm itself.
    outerIdentity !== null && tag('AnonymousUserName', outerIdentity.replace(/@.*/, '')),
  ];
  return eap(PEAP.type, 'MsPeapConnectionPropertiesV1', [
    tag('ServerValidation', [
      tag('DisableUserPromptForServerValidation', true),
      tag('ServerNames', serverNames.map(toPattern).join(';')),
      ...thumbprints.map((thumbprint) => tag('TrustedRootCA', spaced(thumbprint))),
    ]),
    tag('FastReconnect', true),
    tag('InnerEapOptional', false),
    eap(MSCHAPV2, 'MsChapV2ConnectionPropertiesV1', [tag('UseWinLogonCredentials', false)]),
    tag('EnableQuarantineChecks', false),
    tag('RequireCryptoBinding', false),
    tag('PeapExtensions', [
      tag('PerformServerValidation', true, added),
      tag('AcceptServerName', true, added),
      tag('IdentityPrivacy', privacy, added),
    ]),
  ]);
}

function ttls({ method, serverNames, thumbprints, outerIdentity }: NewProfile): XmlNode {
  const parts = [
    tag('ServerValidation', [
      tag('ServerNames', serverNames.map(toPattern).join(';')),
      ...thumbprints.map((thumbprint) => tag('TrustedRootCAHash', spaced(thumbprint))),
      tag('DisablePrompt', true),
    ]),
    tag('Phase2Authentication', [
      method === 'ttls-pap'
        ? tag('PAPAuthentication')
        : tag('MSCHAPv2Authentication', [tag('UseWinlogonCredentials', false)]),
    ]),
    tag('Phase1Identity', [
      tag('IdentityPrivacy', outerIdentity !== null),
      outerIdentity !== null && tag('AnonymousIdentity', outerIdentity),
    ]),
  ];
  return tag('EapTtls', parts, schema('EapTtlsConnectionPropertiesV1'));
}

function eap(type: number, name: string, properties: XmlNode[]): XmlNode {
  const parts = [tag('Type', type), tag('EapType', properties, schema(name))];
  return tag('Eap', parts, schema('BaseEapConnectionPropertiesV1'));
}

/** Windows takes a name with a `*` as a regular expression. */
const toPattern = (name: string): string =>
  isWildcard(name) ? `.${name.replaceAll('.', '\\.')}` : name;

const spaced = (thumbprint: string): string => thumbprint.replace(/..(?!$)/g, '$& ');
