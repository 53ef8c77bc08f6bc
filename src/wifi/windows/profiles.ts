import type { Trust, WifiProfile } from '../../shared/wifi-profile';
import { windowsProfileIn } from '../files/windows-profile';
import { childrenAt, isTrue, parseXml, textsAt, type Element } from '../files/xml';
import { WifiError } from '../wifi-error';
import { installedCertificates } from './certificate-store';
import type { ProfileLocation, WlanClient } from './wlan-client';

export interface FoundProfile {
  location: ProfileLocation;
  profile: WifiProfile;
  /** False where it logs in some other way, or asks each time. */
  usesStoredPassword: boolean;
}

export const idOf = ({ adapter, name }: ProfileLocation): string => `${adapter}/${name}`;

/** Goes by the network, not the profile's name. Fails if any is unreadable, as it may be eduroam's. */
export function eduroamProfiles(client: WlanClient): FoundProfile[] {
  const locations = client.adapters().flatMap((adapter) => client.profilesOf(adapter));
  return locations.flatMap((location) => {
    const { xml, managed, writable } = client.read(location);
    const root = parseXml(xml);
    if (!root.ok) throw new WifiError('refused');
    const read = windowsProfileIn(root.value);
    if (!read.ok && read.fault === 'other-network') return [];
    if (!read.ok) throw new WifiError('refused');

    const { facts, isPasspoint } = read.value;
    const profile: WifiProfile = {
      ...facts,
      trust: withInstalled(facts.trust),
      id: idOf(location),
      identity: null,
      isPasspoint,
      managed,
      mayChange: writable ? 'yes' : 'no',
    };
    const usesStoredPassword =
      facts.login === 'password' && !facts.sendsWindowsLogin && keepsUserLogin(root.value);
    return { location, profile, usesStoredPassword };
  });
}

const withInstalled = (trust: Trust): Trust =>
  trust.kind === 'thumbprints'
    ? { ...trust, installed: installedCertificates(trust.thumbprints) }
    : trust;

function keepsUserLogin(root: Element): boolean {
  const [oneX] = childrenAt(root, 'MSM', 'security', 'OneX');
  const [mode = 'user'] = textsAt(oneX, 'authMode');
  const [keeps = 'true'] = textsAt(oneX, 'cacheUserData');
  return ['user', 'machineOrUser'].includes(mode) && isTrue(keeps);
}
