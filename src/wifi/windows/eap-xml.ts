// What a profile and its credentials have in common. Windows is strict on order and namespaces.
import type { EapMethod } from '../../shared/wifi';
import { tag, toXml, type XmlNode } from '../files/xml-writer';

/** Windows is known to refuse stored credentials for EAP inside TTLS. */
export type WindowsMethod = Exclude<EapMethod, 'ttls-eap-mschapv2'>;

export const PEAP = { type: 25, author: 0 };
export const TTLS = { type: 21, author: 311 };
export const MSCHAPV2 = 26;

export const schema = (name: string): { xmlns: string } => ({
  xmlns: `http://www.microsoft.com/provisioning/${name}`,
});

export const common = (name: string, value: number): XmlNode =>
  tag(name, value, schema('EapCommon'));

/** Windows is handed UTF-16, so the text must not declare another encoding. */
export const toWindowsXml = (root: XmlNode): string => toXml(root).replace(/^<\?xml.*\n/, '');
