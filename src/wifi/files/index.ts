import type { Language } from '../../shared/generator';
import { decodeText } from '../../shared/text-encoding';
import type { ExportFormat, NetworkSettings, ProfileFacts } from '../../shared/wifi';
import { fail, succeed } from '../../shared/result';
import { toPem } from '../trust';
import { eapConfigIn, factsOf, fitSettingsIn, writeEapConfig } from './eap-config';
import { writeMobileconfig } from './mobileconfig';
import { readSmallFile } from './small-file';
import { windowsProfileIn } from './windows-profile';
import { parseXml, type Element, type FileResult } from './xml';

/** The settings of an .eap-config, if they are fit to make a profile from. */
export async function readSettingsFile(
  path: string,
  language: Language,
): Promise<FileResult<NetworkSettings>> {
  const root = await readXml(path);
  const offers = root.ok ? eapConfigIn(root.value, language) : root;
  return offers.ok ? fitSettingsIn(offers.value) : offers;
}

/** The profiles of a Windows export or an .eap-config, each with every way that it may log in. */
export async function readProfileFile(
  path: string,
  language: Language,
): Promise<FileResult<ProfileFacts[][]>> {
  const root = await readXml(path);
  if (!root.ok) return root;
  if (root.value.localName === 'WLANProfile') {
    const profile = windowsProfileIn(root.value);
    return profile.ok ? succeed([[profile.value.facts]]) : profile;
  }
  const offers = eapConfigIn(root.value, language);
  return offers.ok ? succeed(offers.value.map((offer) => offer.map(factsOf))) : offers;
}

async function readXml(path: string): Promise<FileResult<Element>> {
  const bytes = await readSmallFile(path);
  if (!bytes.ok) return bytes;
  const text = decodeText(bytes.value);
  return text === undefined ? fail('not-xml') : parseXml(text);
}

/** None of these is given a username or a password, so none can hold one. */
export function writeExport(format: ExportFormat, settings: NetworkSettings): string {
  if (format === 'crt') return toPem(settings.certificates);
  return format === 'mobileconfig' ? writeMobileconfig(settings) : writeEapConfig(settings);
}
