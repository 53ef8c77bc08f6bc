import { constants } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import type { Language } from '../../../shared/generator';
import { decodeText } from '../../../shared/text-encoding';
import type { NetworkSettings, ProfileFacts } from '../../../shared/wifi';
import { errorCode } from '../../storage/atomic-write';
import { fail, succeed } from '../system';
import { eapConfigIn, factsOf, fitSettingsIn } from './eap-config';
import { windowsProfileIn } from './windows-profile';
import { parseXml, type Element, type FileOutcome } from './xml';

const SIZE_LIMIT_BYTES = 1_000_000;

/** The settings of an .eap-config, if they are fit to make a profile from. */
export async function readSettingsFile(
  path: string,
  language: Language,
): Promise<FileOutcome<NetworkSettings>> {
  const root = await readXml(path);
  const offers = root.ok ? eapConfigIn(root.value, language) : root;
  return offers.ok ? fitSettingsIn(offers.value) : offers;
}

/** The profiles of a Windows export or an .eap-config, each with every way that it may log in. */
export async function readProfileFile(
  path: string,
  language: Language,
): Promise<FileOutcome<ProfileFacts[][]>> {
  const root = await readXml(path);
  if (!root.ok) return root;
  if (root.value.localName === 'WLANProfile') {
    const profile = windowsProfileIn(root.value);
    return profile.ok ? succeed([[profile.value.facts]]) : profile;
  }
  const offers = eapConfigIn(root.value, language);
  return offers.ok ? succeed(offers.value.map((offer) => offer.map(factsOf))) : offers;
}

async function readXml(path: string): Promise<FileOutcome<Element>> {
  const bytes = await readSmallFile(path);
  if (!bytes.ok) return bytes;
  const text = decodeText(bytes.value);
  return text === undefined ? fail('not-xml') : parseXml(text);
}

export async function readSmallFile(path: string): Promise<FileOutcome<Buffer>> {
  let file: FileHandle | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer for ever.
    file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = await file.stat();
    if (!stats.isFile()) return fail('not-a-file');
    return stats.size > SIZE_LIMIT_BYTES ? fail('too-large') : succeed(await file.readFile());
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EISDIR') return fail('not-a-file');
    return fail(code === 'ENOENT' || code === 'ENOTDIR' ? 'missing' : 'unreadable');
  } finally {
    await file?.close();
  }
}
