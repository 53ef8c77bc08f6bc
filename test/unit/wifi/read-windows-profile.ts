import { windowsProfileIn } from '../../../src/wifi/files/windows-profile';
import { parseXml } from '../../../src/wifi/files/xml';

export function readWindowsProfile(xml: string) {
  const root = parseXml(xml);
  return root.ok ? windowsProfileIn(root.value) : root;
}

export function factsOfXml(xml: string) {
  const profile = readWindowsProfile(xml);
  if (!profile.ok) throw new Error(profile.fault);
  return profile.value.facts;
}
