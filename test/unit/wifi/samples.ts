import type { NetworkSettings } from '../../../src/shared/wifi';
import type { Trust, WifiProfile } from '../../../src/shared/wifi-profile';
import { CA } from './certificates';

export const SETTINGS: NetworkSettings = {
  provider: 'Exempelhögskolan',
  realm: 'example.org',
  realmRule: 'subdomains',
  method: 'peap-mschapv2',
  serverNames: ['radius.example.org'],
  certificates: [CA.base64],
  outerIdentity: 'anonymous@example.org',
  otherNetworks: [],
};

export const trusting = (certificates: { base64: string }[], readsFirstOnly = false): Trust => ({
  kind: 'certificates',
  certificates: certificates.map(({ base64 }) => base64),
  readsFirstOnly,
});

/** A safe profile with `SETTINGS`, as a system describes it. */
export const wifiProfile = (changes: Partial<WifiProfile> = {}): WifiProfile => ({
  id: 'safe',
  name: 'eduroam',
  identity: 'user@example.org',
  outerIdentity: 'anonymous@example.org',
  login: 'password',
  method: 'peap-mschapv2',
  serverCheck: 'on',
  trust: trusting([CA]),
  serverNames: [{ match: 'exact', name: 'radius.example.org' }],
  userMayAccept: false,
  sendsWindowsLogin: false,
  systemFindings: [],
  isPasspoint: false,
  managed: false,
  mayChange: 'yes',
  ...changes,
});

export const WIFI_POLICY = {
  wifi: {
    realm: 'example.org',
    method: 'peap-mschapv2' as const,
    serverNames: ['radius.example.org'],
    certificates: [CA.pem],
  },
};

const element = (name: string, text: string | null) =>
  text === null ? '' : `<${name}>${text}</${name}>`;

export function eapMethod({
  type = 25,
  inner = '<EAPMethod><Type>26</Type></EAPMethod>',
  cas = [CA.base64],
  names = ['radius.example.org'],
  outer = 'anonymous@example.org' as string | null,
  suffix = 'example.org' as string | null,
} = {}) {
  return `<AuthenticationMethod>
        <EAPMethod><Type>${type}</Type></EAPMethod>
        <ServerSideCredential>
          ${cas.map((ca) => `<CA format="X.509" encoding="base64">${ca}</CA>`).join('')}
          ${names.map((name) => element('ServerID', name)).join('')}
        </ServerSideCredential>
        <ClientSideCredential>
          ${element('OuterIdentity', outer)}${element('InnerIdentitySuffix', suffix)}
        </ClientSideCredential>
        <InnerAuthenticationMethod>${inner}</InnerAuthenticationMethod>
      </AuthenticationMethod>`;
}

export function eapConfig({
  methods = [eapMethod()],
  name = 'Exempelhögskolan',
  ssid = 'eduroam',
  validUntil = null as string | null,
} = {}) {
  return `<?xml version="1.0" encoding="utf-8"?>
<EAPIdentityProviderList>
  <EAPIdentityProvider ID="example.org" namespace="urn:RFC4282:realm" version="1">
    ${element('ValidUntil', validUntil)}
    <AuthenticationMethods>
      ${methods.join('\n')}
    </AuthenticationMethods>
    <CredentialApplicability>
      <IEEE80211><ConsortiumOID>001bc50460</ConsortiumOID></IEEE80211>
      <IEEE80211><SSID>${ssid}</SSID></IEEE80211>
    </CredentialApplicability>
    <ProviderInfo>
      <DisplayName lang="C">${name}</DisplayName>
      <DisplayName lang="sv">Högskolan på svenska</DisplayName>
    </ProviderInfo>
  </EAPIdentityProvider>
</EAPIdentityProviderList>
`;
}

const MS = 'http://www.microsoft.com/provisioning';
export const spaced = (thumbprint: string) => thumbprint.replace(/../g, '$& ');

export function peap({
  names = 'radius.example.org',
  roots = [spaced(CA.thumbprint)],
  validate = null as string | null,
  compareName = null as string | null,
  noPrompt = 'true',
  windowsLogin = 'false',
  innerType = 26,
} = {}) {
  return `<Eap xmlns="${MS}/BaseEapConnectionPropertiesV1"><Type>25</Type>
    <p:EapType xmlns:p="${MS}/MsPeapConnectionPropertiesV1">
      <p:ServerValidation>
        ${element('p:DisableUserPromptForServerValidation', noPrompt)}
        ${element('p:ServerNames', names)}
        ${roots.map((root) => element('p:TrustedRootCA', root)).join('')}
      </p:ServerValidation>
      <Eap><Type>${innerType}</Type><EapType xmlns="${MS}/MsChapV2ConnectionPropertiesV1">
        ${element('UseWinLogonCredentials', windowsLogin)}
      </EapType></Eap>
      <p:PeapExtensions xmlns="${MS}/MsPeapConnectionPropertiesV2">
        ${element('PerformServerValidation', validate)}${element('AcceptServerName', compareName)}
      </p:PeapExtensions>
    </p:EapType></Eap>`;
}

export function ttls(phase2 = '<PAPAuthentication/>') {
  return `<EapTtls xmlns="${MS}/EapTtlsConnectionPropertiesV1">
    <ServerValidation>
      <ServerNames>radius.example.org</ServerNames>
      <TrustedRootCAHash>${spaced(CA.thumbprint)}</TrustedRootCAHash>
      <DisablePrompt>true</DisablePrompt>
    </ServerValidation>
    <Phase2Authentication>${phase2}</Phase2Authentication>
    <Phase1Identity>
      <IdentityPrivacy>true</IdentityPrivacy>
      <AnonymousIdentity>anonymous@example.org</AnonymousIdentity>
    </Phase1Identity></EapTtls>`;
}

export function windowsProfile(config = peap(), { name = 'eduroam', ssid = 'eduroam' } = {}) {
  const hex = Buffer.from(ssid).toString('hex').toUpperCase();
  return `<?xml version="1.0"?>
<WLANProfile xmlns="http://www.microsoft.com/networking/WLAN/profile/v1">
  <name>${name}</name>
  <SSIDConfig><SSID><hex>${hex}</hex><name>${ssid}</name></SSID></SSIDConfig>
  <MSM><security><OneX xmlns="http://www.microsoft.com/networking/OneX/v1"><EAPConfig>
    <EapHostConfig xmlns="${MS}/EapHostConfig"><Config>${config}</Config></EapHostConfig>
  </EAPConfig></OneX></security></MSM>
</WLANProfile>
`;
}

export function passpointProfile(config = peap(), consortium = '001bc50460') {
  const hotspot = `<Hotspot2><RoamingConsortium><OUI>${consortium}</OUI></RoamingConsortium></Hotspot2>`;
  return windowsProfile(config, { name: 'Passpoint', ssid: 'unused' }).replace(
    '<MSM>',
    `${hotspot}<MSM>`,
  );
}
