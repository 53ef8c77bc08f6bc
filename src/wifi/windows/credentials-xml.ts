import { tag, type XmlNode } from '../files/xml-writer';
import type { Login } from '../system';
import { common, MSCHAPV2, PEAP, schema, toWindowsXml, TTLS, type WindowsMethod } from './eap-xml';

export interface LoginForm {
  method: WindowsMethod;
  /** Whole, or only what comes before the @. */
  outerIdentity: string | null;
}

/** Holds the password, so it goes to Windows' Wi-Fi service and nowhere else. */
export function credentialsXml({ method, outerIdentity }: LoginForm, login: Login): string {
  const secret = [tag('Username', login.identity), tag('Password', login.password)];
  const [{ type, author }, credentials] =
    method === 'peap-mschapv2'
      ? [PEAP, peap(routingIdentity(outerIdentity, login.identity), secret)]
      : [TTLS, tag('EapTtls', secret, schema('EapTtlsUserPropertiesV1'))];
  const parts = [
    tag('EapMethod', [common('Type', type), common('AuthorId', author)]),
    tag('Credentials', [credentials]),
  ];
  return toWindowsXml(tag('EapHostUserCredentials', parts, schema('EapHostUserCredentials')));
}

/** Sent in the clear. eduroam finds the user's own server by its realm. */
function routingIdentity(outerIdentity: string | null, identity: string): string {
  if (outerIdentity === null) return identity;
  if (outerIdentity.includes('@')) return outerIdentity;
  return outerIdentity + (/@[^@]*$/.exec(identity)?.[0] ?? '');
}

function peap(routing: string, secret: XmlNode[]): XmlNode {
  return eap(PEAP.type, 'MsPeapUserPropertiesV1', [
    tag('RoutingIdentity', routing),
    eap(MSCHAPV2, 'MsChapV2UserPropertiesV1', [...secret, tag('LogonDomain')]),
  ]);
}

function eap(type: number, name: string, properties: XmlNode[]): XmlNode {
  const parts = [tag('Type', type), tag('EapType', properties, schema(name))];
  return tag('Eap', parts, schema('BaseEapUserPropertiesV1'));
}
