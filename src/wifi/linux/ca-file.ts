// The files and folders of CAs that profiles point to.
import { createHash } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { logError } from '../../shared/log';
import { errorCode, writeAtomically } from '../../shared/node/atomic-write';
import type { Trust } from '../../shared/wifi-profile';
import { parseCertificates, splitCertificates, toPem } from '../certificates';
import { certificatesOf, type Chain } from '../chains';
import { isTooLarge, readUpToLimit } from '../files/small-file';
import { WifiError } from '../wifi-error';

/** No organisation has more CAs than this, and every system's own bundle has well over it. */
const MAX_OWN_CAS = 50;
/** OpenSSL finds a CA in a folder only under the hash of its subject. */
const HASHED_NAME = /^[0-9a-f]{8}\.\d+$/;
/** Marks a file whose order of roots a login has proven. NetworkManager keeps no such record. */
const PROVEN_ENDING = '-proven.pem';

/**
 * Outside the app's own folder, since the profile outlives the app. The name follows the content,
 * so a file that another profile uses never changes.
 */
export async function saveCaFile(chains: Chain[], { isProven = false } = {}): Promise<string> {
  const pem = toPem(certificatesOf(chains));
  const { XDG_DATA_HOME: chosen = '' } = process.env;
  const folder = isAbsolute(chosen) ? chosen : join(homedir(), '.local/share');
  const digest = createHash('sha256').update(pem).digest('hex').slice(0, 16);
  const path = join(folder, 'eduroam', `ca-${digest}${isProven ? PROVEN_ENDING : '.pem'}`);
  try {
    await writeAtomically(path, pem);
  } catch (error) {
    logError('wifi.ca-file-failed', error);
    throw new WifiError('ca-not-saved');
  }
  return path;
}

/**
 * `ca-cert` holds a file's address, a token's address or the certificate itself. With `asUser`,
 * NetworkManager reads the file with this user's rights, and only its first certificate counts.
 */
export async function trustInCaCert(caCert: unknown, asUser: boolean): Promise<Trust> {
  if (!Buffer.isBuffer(caCert) || caCert.length === 0) return { kind: 'none' };
  const address = caCert.toString().replace(/\0$/, '');
  if (address.startsWith('pkcs11:')) return { kind: 'hidden' };
  if (!address.startsWith('file://')) return trustInBytes(caCert, true);
  const trust = await trustInFile(address.slice('file://'.length), asUser);
  return trust.kind === 'certificates'
    ? { ...trust, isProven: address.endsWith(PROVEN_ENDING) }
    : trust;
}

export async function trustInCaPath(folder: string): Promise<Trust> {
  let names: string[];
  try {
    names = (await readdir(folder)).filter((name) => HASHED_NAME.test(name));
  } catch (error) {
    return { kind: errorCode(error) === 'EACCES' ? 'hidden' : 'broken' };
  }
  if (names.length > MAX_OWN_CAS) return { kind: 'system-store' };
  return joinTrust(await Promise.all(names.map((name) => trustInFile(join(folder, name), false))));
}

/**
 * Combines several sources of CAs. A broken source is ignored unless no other has a certificate.
 */
export function joinTrust(parts: Trust[]): Trust {
  const wide = (['system-store', 'hidden'] as const).find((kind) =>
    parts.some((part) => part.kind === kind),
  );
  if (wide) return { kind: wide };
  const certificates = parts.flatMap((one) =>
    one.kind === 'certificates' ? one.certificates : [],
  );
  if (certificates.length === 0) return { kind: 'broken' };
  return { kind: 'certificates', certificates, readsFirstOnly: false };
}

async function trustInFile(path: string, asUser: boolean): Promise<Trust> {
  const file = await readUpToLimit(path);
  if (!file.ok) return { kind: file.fault === 'unreadable' && !asUser ? 'hidden' : 'broken' };
  return isTooLarge(file.value) ? { kind: 'hidden' } : trustInBytes(file.value, asUser);
}

function trustInBytes(bytes: Buffer, readsFirstOnly: boolean): Trust {
  const text = bytes.toString(bytes.includes('-----BEGIN') ? 'latin1' : 'base64');
  if ((splitCertificates(text)?.length ?? 0) > MAX_OWN_CAS) {
    // If only the first CA of a large bundle is read, whether a login works cannot be judged.
    return { kind: readsFirstOnly ? 'hidden' : 'system-store' };
  }
  const certificates = parseCertificates(text);
  return certificates ? { kind: 'certificates', certificates, readsFirstOnly } : { kind: 'broken' };
}
