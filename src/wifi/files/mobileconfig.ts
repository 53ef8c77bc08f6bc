import { randomUUID } from 'node:crypto';
import { SSID, type EapMethod, type NetworkSettings } from '../../shared/wifi';
import { certificatesOf, isRoot, usableChains } from '../chains';
import { plainText } from '../plain-text';
import { tag, toXml, type XmlNode } from './xml-writer';

type Value = string | number | boolean | Buffer | Value[] | Dictionary;
interface Dictionary {
  [key: string]: Value | null;
}
type Payload = Dictionary & { PayloadUUID: string };

const DOCTYPE =
  '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">';

const ROOT_PAYLOAD = 'com.apple.security.root';
const INTERMEDIATE_PAYLOAD = 'com.apple.security.pkcs1';

const METHODS: Record<EapMethod, Dictionary> = {
  'peap-mschapv2': { AcceptEAPTypes: [25] },
  'ttls-eap-mschapv2': { AcceptEAPTypes: [21], TTLSInnerAuthentication: 'EAP' },
  'ttls-mschapv2': { AcceptEAPTypes: [21], TTLSInnerAuthentication: 'MSCHAPv2' },
  'ttls-pap': { AcceptEAPTypes: [21], TTLSInnerAuthentication: 'PAP' },
};

/** For macOS, iPhone and iPad. With no username or password in it, the system asks for them. */
export function writeMobileconfig(settings: NetworkSettings): string {
  // The same identifier makes a later profile replace this one.
  const identifier = `org.jupasswordhelper.eduroam.${settings.realm ?? 'profile'}`;
  const payload = (type: string, suffix: string, name: string): Payload => ({
    PayloadType: type,
    PayloadVersion: 1,
    PayloadIdentifier: identifier + suffix,
    PayloadUUID: randomUUID().toUpperCase(),
    PayloadDisplayName: name,
  });
  const certificates = certificatesOf(usableChains(settings.certificates));
  const authorities = certificates.map((certificate, at): Payload => ({
    ...payload(
      isRoot(certificate) ? ROOT_PAYLOAD : INTERMEDIATE_PAYLOAD,
      `.ca${at + 1}`,
      `${SSID} CA ${at + 1}`,
    ),
    PayloadCertificateFileName: `ca${at + 1}.cer`,
    PayloadContent: certificate.raw,
  }));
  const network: Dictionary = {
    ...payload('com.apple.wifi.managed', '.wifi', SSID),
    SSID_STR: SSID,
    EncryptionType: 'WPA2',
    AutoJoin: true,
    HIDDEN_NETWORK: false,
    EAPClientConfiguration: {
      ...METHODS[settings.method],
      TLSTrustedServerNames: settings.serverNames,
      PayloadCertificateAnchorUUID: authorities.map(({ PayloadUUID }) => PayloadUUID),
      OuterIdentity: settings.outerIdentity,
    },
  };
  const provider = plainText(settings.provider);
  const profile: Dictionary = {
    ...payload('Configuration', '', `${SSID} (${provider})`),
    PayloadOrganization: provider,
    PayloadContent: [...authorities, network],
  };
  return toXml(tag('plist', [toNode(profile)], { version: '1.0' }), DOCTYPE);
}

function toNode(value: Value): XmlNode {
  if (typeof value === 'string') return tag('string', value);
  if (typeof value === 'number') return tag('integer', value);
  if (typeof value === 'boolean') return tag(String(value));
  if (Buffer.isBuffer(value)) return tag('data', value.toString('base64'));
  if (Array.isArray(value)) return tag('array', value.map(toNode));
  const entries = Object.entries(value);
  return tag(
    'dict',
    entries.flatMap(([key, item]) => (item === null ? [] : [tag('key', key), toNode(item)])),
  );
}
