import { SSID, type Connection, type EapMethod, type NetworkSettings } from '../../shared/wifi';
import { fromBase64, hasExpired, thumbprintOf } from '../certificates';
import type { Login, Saved, Survey } from '../system';
import { trustIn } from '../trust';
import { credentialsXml } from './credentials-xml';
import type { WindowsMethod } from './eap-xml';
import { profileXml } from './profile-xml';
import { eduroamProfiles, idOf, type Found } from './profiles';
import type { WlanRequest } from './protocol';
import { Refusal } from './refusal';
import { isTrustedRoot } from './root-store';
import { WlanClient } from './wlan-client';

export function perform(request: WlanRequest): Survey | Saved | Promise<Connection> {
  const client = new WlanClient();
  switch (request.action) {
    case 'look':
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
  const { place, method, outerIdentity, usesStoredPassword } = findUnmanaged(client, id);
  if (!usesStoredPassword) throw new Refusal('takes-no-password');
  client.setCredentials(place, credentialsXml({ method: supported(method), outerIdentity }, login));
  return { id, stored: 'accepted' };
}

function add(client: WlanClient, settings: NetworkSettings, login: Login): Saved {
  const profiles = eduroamProfiles(client);
  if (profiles.some(({ profile }) => profile.managed)) throw new Refusal('managed');
  const method = supported(settings.method);
  const profile = { ...settings, method, thumbprints: rootsOf(settings) };
  // Made first, so that a login that cannot be written leaves no profile behind.
  const credentials = credentialsXml(profile, login);

  const place = { adapter: client.adapters()[0], name: SSID };
  client.add(place.adapter, profileXml(profile));
  try {
    client.setCredentials(place, credentials);
  } catch {
    throw new Refusal('added-without-password');
  }
  return { id: idOf(place), stored: 'accepted' };
}

async function connect(client: WlanClient, id: string): Promise<Connection> {
  const { place } = findUnmanaged(client, id);
  const isConnected = client.nextConnection(place);
  await client.connect(place);
  return (await isConnected) ? 'connected' : 'unconfirmed';
}

/** Read afresh: since the look, the name may have come to stand for another network, or be IT's. */
function findUnmanaged(client: WlanClient, id: string): Found {
  const found = eduroamProfiles(client).find(({ profile }) => profile.id === id);
  if (!found) throw new Refusal('gone');
  if (found.profile.managed) throw new Refusal('managed');
  return found;
}

function supported(method: EapMethod | null): WindowsMethod {
  if (method === null || method === 'ttls-eap-mschapv2') throw new Refusal('unsupported-method');
  return method;
}

/** One trusted root is enough, as the settings may also name the one that is to follow it. */
function rootsOf(settings: NetworkSettings): string[] {
  const certificates = settings.certificates.map(fromBase64);
  const trust = trustIn(certificates);
  const roots = trust.kind === 'listed' ? trust.thumbprints : [];
  const current = certificates.filter((one) => !hasExpired(one)).map(thumbprintOf);
  if (roots.some((root) => current.includes(root) && isTrustedRoot(root))) return roots;
  throw new Refusal('ca-not-trusted');
}
