import { logError } from '../../shared/log';
import { SSID, type Connection, type EapMethod, type NetworkSettings } from '../../shared/wifi';
import { thumbprintOf, toBase64 } from '../certificates';
import { buildChains, type Chain } from '../chains';
import type { Login, Saved, ProfileListing } from '../system';
import { WifiError } from '../wifi-error';
import { installedCertificates, letWindowsFetch } from './certificate-store';
import { credentialsXml } from './credentials-xml';
import type { WindowsMethod } from './eap-xml';
import { profileXml } from './profile-xml';
import { eduroamProfiles, idOf, type FoundProfile } from './profiles';
import type { WlanRequest } from './protocol';
import { connectionOf } from './status';
import { WlanClient } from './wlan-client';

export function perform(request: WlanRequest): ProfileListing | Saved | Promise<Connection> {
  const client = new WlanClient();
  switch (request.action) {
    case 'listProfiles':
      // Windows lets any user add a profile, unless a policy that we cannot see forbids it.
      return { profiles: eduroamProfiles(client).map(({ profile }) => profile), mayAdd: 'yes' };
    case 'setPassword':
      return setPassword(client, request.id, request.login);
    case 'add':
      return add(client, request.settings, request.login);
    case 'connect':
      return connect(client, request.id);
  }
}

function setPassword(client: WlanClient, id: string, login: Login): Saved {
  const { location, profile, usesStoredPassword } = findUnmanaged(client, id);
  const { method, outerIdentity } = profile;
  if (!usesStoredPassword) throw new WifiError('takes-no-password');
  client.setCredentials(
    location,
    credentialsXml({ method: supported(method), outerIdentity }, login),
  );
  return { id, stored: 'accepted' };
}

function add(client: WlanClient, settings: NetworkSettings, login: Login): Saved {
  const profiles = eduroamProfiles(client);
  if (profiles.some(({ profile }) => profile.managed)) throw new WifiError('managed');
  const method = supported(settings.method);
  const profile = { ...settings, method, thumbprints: rootsOf(settings) };
  // Made first, so that a login that cannot be written leaves no profile behind.
  const credentials = credentialsXml(profile, login);

  const location = { adapter: client.adapters()[0], name: SSID };
  client.add(location.adapter, profileXml(profile));
  try {
    client.setCredentials(location, credentials);
  } catch (error) {
    logError('wifi.call-failed', error);
    throw new WifiError('added-without-password');
  }
  return { id: idOf(location), stored: 'accepted' };
}

async function connect(client: WlanClient, id: string): Promise<Connection> {
  const { location } = findUnmanaged(client, id);
  const reason = client.nextConnection(location);
  await client.connect(location);
  return connectionOf(await reason);
}

/** Read again, since the profile may have become another network's, or IT's, after it was shown. */
function findUnmanaged(client: WlanClient, id: string): FoundProfile {
  const found = eduroamProfiles(client).find(({ profile }) => profile.id === id);
  if (!found) throw new WifiError('gone');
  if (found.profile.managed) throw new WifiError('managed');
  return found;
}

function supported(method: EapMethod | null): WindowsMethod {
  if (method === null || method === 'ttls-eap-mschapv2') throw new WifiError('unsupported-method');
  return method;
}

/** One root that Windows trusts is enough, as the settings may also list its future replacement. */
function rootsOf(settings: NetworkSettings): string[] {
  const { current, future } = buildChains(settings.certificates);
  const thumbprint = ({ root }: Chain): string => thumbprintOf(toBase64(root));
  const isInstalled = (chain: Chain): boolean =>
    installedCertificates([thumbprint(chain)]).length > 0;
  for (const chain of current) if (!isInstalled(chain)) letWindowsFetch(chain.root.raw);
  if (!current.some(isInstalled)) throw new WifiError('ca-not-trusted');
  return [...current, ...future].map(thumbprint);
}
