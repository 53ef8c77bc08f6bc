import type { WifiProfile } from '../../shared/wifi';
import { windowsProfileIn, type WindowsProfile } from '../files/windows-profile';
import { childrenAt, parseXml, textsAt, type Element } from '../files/xml';
import { Refusal } from './refusal';
import type { ProfileLocation, WlanClient } from './wlan-client';

export interface Found extends Omit<WindowsProfile, 'facts'> {
  place: ProfileLocation;
  profile: WifiProfile;
  /** False where it logs in some other way, or asks each time. */
  usesStoredPassword: boolean;
}

export const idOf = ({ adapter, name }: ProfileLocation): string => `${adapter}/${name}`;

/** Goes by the network and not by the profile's name. One that cannot be read may be eduroam's. */
export function eduroamProfiles(client: WlanClient): Found[] {
  const places = client.adapters().flatMap((adapter) => client.profilesOf(adapter));
  return places.flatMap((place) => {
    const { xml, managed, writable } = client.read(place);
    const root = parseXml(xml);
    if (!root.ok) throw new Refusal('refused');
    const read = windowsProfileIn(root.value);
    if (!read.ok && read.fault === 'other-network') return [];
    if (!read.ok) throw new Refusal('refused');

    const { facts, ...form } = read.value;
    const mayChange = writable ? 'yes' : 'no';
    const usesStoredPassword =
      facts.login === 'password' && !facts.sendsWindowsLogin && keepsUserLogin(root.value);
    const profile = { ...facts, id: idOf(place), identity: null, managed, mayChange } as const;
    return { ...form, place, profile, usesStoredPassword };
  });
}

function keepsUserLogin(root: Element): boolean {
  const [oneX] = childrenAt(root, 'MSM', 'security', 'OneX');
  const [mode = 'user'] = textsAt(oneX, 'authMode');
  const [keeps = 'true'] = textsAt(oneX, 'cacheUserData');
  return ['user', 'machineOrUser'].includes(mode) && ['true', '1'].includes(keeps);
}
