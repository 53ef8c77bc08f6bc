import type { Language } from '../../shared/generator';
import { fail, succeed } from '../../shared/result';
import { decodeText } from '../../shared/text-encoding';
import type { ExportFormat, NetworkSettings } from '../../shared/wifi';
import type { ProfileFacts } from '../../shared/wifi-profile';
import { toPem } from '../certificates';
import { certificatesOf, usableChains } from '../chains';
import { chooseSettings, factsOf, providersIn } from './eap-config';
import { writeEapConfig } from './eap-config-writer';
import { writeMobileconfig } from './mobileconfig';
import { otherKindOf } from './other-kinds';
import { isTooLarge, readUpToLimit } from './small-file';
import { windowsProfileIn } from './windows-profile';
import { parseXml, type Element, type FileResult } from './xml';

/** The settings of an .eap-config, if they are fit to make a profile from on this `platform`. */
export async function readSettingsFile(
  path: string,
  language: Language,
  platform: NodeJS.Platform = process.platform,
): Promise<FileResult<NetworkSettings>> {
  const root = await readXml(path);
  const providers = root.ok ? providersIn(root.value, language) : root;
  return providers.ok ? chooseSettings(providers.value, platform) : providers;
}

export interface FileProfile {
  /** One for each way that it may log in. */
  methods: ProfileFacts[];
  otherNetworks: string[];
}

/** The profiles of a Windows export or an .eap-config. */
export async function readProfileFile(
  path: string,
  language: Language,
): Promise<FileResult<FileProfile[]>> {
  const root = await readXml(path);
  if (!root.ok) return root;
  if (root.value.localName === 'WLANProfile') {
    const profile = windowsProfileIn(root.value);
    return profile.ok ? succeed([{ methods: [profile.value.facts], otherNetworks: [] }]) : profile;
  }
  const providers = providersIn(root.value, language);
  if (!providers.ok) return providers;
  return succeed(
    providers.value.map((all) => ({
      methods: all.map(factsOf),
      otherNetworks: all[0].otherNetworks,
    })),
  );
}

async function readXml(path: string): Promise<FileResult<Element>> {
  const bytes = await readUpToLimit(path);
  if (!bytes.ok) return bytes;
  const fault = otherKindOf(bytes.value) ?? (isTooLarge(bytes.value) ? 'too-large' : null);
  if (fault) return fail(fault);
  const text = decodeText(bytes.value);
  return text === undefined ? fail('not-xml') : parseXml(text);
}

/** Network settings hold no username or password, so no exported file can contain one. */
export function writeExport(format: ExportFormat, settings: NetworkSettings): string {
  if (format === 'crt') return toPem(certificatesOf(usableChains(settings.certificates)));
  return format === 'mobileconfig' ? writeMobileconfig(settings) : writeEapConfig(settings);
}
