import { describe, expect, it } from 'vitest';
import { audit } from '../../../src/wifi/audit';
import { parseXml, type Element } from '../../../src/wifi/files/xml';
import { credentialsXml } from '../../../src/wifi/windows/credentials-xml';
import { profileXml } from '../../../src/wifi/windows/profile-xml';
import { CA } from './certificates';
import { readWindowsProfile } from './read-windows-profile';
import { SETTINGS } from './samples';

const LOGIN = { identity: 'åsa@example.org', password: ' </Password>&"]]> ' };
const PROFILE = { ...SETTINGS, method: 'peap-mschapv2' as const, thumbprints: [CA.thumbprint] };

/** Each element in order, with the last part of its namespace where that changes, and its text. */
function outline(xml: string): string[] {
  const walk = (element: Element, indent: string): string[] => {
    const { namespaceURI, localName, parentNode, textContent } = element;
    const children = Array.from(element.children);
    const schema = namespaceURI === parentNode?.namespaceURI ? '' : namespaceURI!.split('/').at(-1);
    const text = children.length === 0 ? `=${textContent}` : '';
    const line = `${indent}${localName}${schema && ` [${schema}]`}${text}`;
    return [line, ...children.flatMap((child) => walk(child, `${indent}  `))];
  };
  const root = parseXml(xml);
  if (!root.ok) throw new Error(root.fault);
  return walk(root.value, '');
}

describe('a new profile', () => {
  it.each([
    ['peap-mschapv2', 'anonymous@example.org', 'anonymous'],
    ['peap-mschapv2', '@example.org', ''],
    ['peap-mschapv2', null, null],
    ['ttls-mschapv2', 'a<b&c@example.org', 'a<b&c@example.org'],
    ['ttls-pap', null, null],
  ] as const)('for %s as %s reads back as safe', (method, outerIdentity, kept) => {
    const serverNames = ['radius1.example.org', 'radius2.example.org'];
    const read = readWindowsProfile(profileXml({ ...PROFILE, method, serverNames, outerIdentity }));
    if (!read.ok) throw new Error(read.fault);
    expect(read.value.facts).toMatchObject({ method, outerIdentity: kept });
    expect(read.value.facts).toMatchObject({
      trust: { thumbprints: [CA.thumbprint] },
      serverNames: serverNames.map((name) => ({ match: 'exact', name })),
    });
    const verdict = audit(read.value.facts, { ...SETTINGS, serverNames });
    expect(verdict).toEqual({ ok: true, verdict: 'safe', findings: [], cautions: [] });
  });

  it('lets Windows fail once only, and declares no encoding', () => {
    const xml = profileXml(PROFILE);
    expect(xml).toMatch(/^<WLANProfile /);
    expect(xml).toMatch(/<maxAuthFailures>1<\/maxAuthFailures>\s*<authMode>user</);
  });
});

describe('the credentials', () => {
  it("have PEAP's layout, and the password as it was given", () => {
    expect(outline(credentialsXml(PROFILE, LOGIN))).toEqual([
      'EapHostUserCredentials [EapHostUserCredentials]',
      '  EapMethod',
      '    Type [EapCommon]=25',
      '    AuthorId [EapCommon]=0',
      '  Credentials',
      '    Eap [BaseEapUserPropertiesV1]',
      '      Type=25',
      '      EapType [MsPeapUserPropertiesV1]',
      '        RoutingIdentity=anonymous@example.org',
      '        Eap [BaseEapUserPropertiesV1]',
      '          Type=26',
      '          EapType [MsChapV2UserPropertiesV1]',
      `            Username=${LOGIN.identity}`,
      `            Password=${LOGIN.password}`,
      '            LogonDomain=',
    ]);
  });

  it("have TTLS's layout", () => {
    expect(outline(credentialsXml({ ...PROFILE, method: 'ttls-pap' }, LOGIN)).slice(2)).toEqual([
      '    Type [EapCommon]=21',
      '    AuthorId [EapCommon]=311',
      '  Credentials',
      '    EapTtls [EapTtlsUserPropertiesV1]',
      `      Username=${LOGIN.identity}`,
      `      Password=${LOGIN.password}`,
    ]);
  });

  it.each([
    [null, LOGIN.identity],
    ['anonymous', 'anonymous@example.org'],
    ['', '@example.org'],
  ])('with the outer identity %j are routed as %s', (outerIdentity, routed) => {
    const xml = credentialsXml({ ...PROFILE, outerIdentity }, LOGIN);
    expect(xml).toContain(`<RoutingIdentity>${routed}</RoutingIdentity>`);
  });
});
