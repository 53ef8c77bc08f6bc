import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import type { Trust } from '../../shared/wifi';
import { writeAtomically } from '../../shared/node/atomic-write';
import { parseCertificates } from '../certificates';
import { readSmallFile } from '../files/small-file';
import { toPem, trustIn } from '../trust';
import { Refusal } from './bus';

/**
 * Outside the app's own folder, since the profile outlives the app. The name follows the content,
 * so a file that another profile uses never changes.
 */
export async function saveCaFile(certificates: string[]): Promise<string> {
  const pem = toPem(certificates);
  const { XDG_DATA_HOME: chosen = '' } = process.env;
  const folder = isAbsolute(chosen) ? chosen : join(homedir(), '.local/share');
  const digest = createHash('sha256').update(pem).digest('hex').slice(0, 16);
  const path = join(folder, 'eduroam', `ca-${digest}.pem`);
  try {
    await writeAtomically(path, pem);
  } catch {
    throw new Refusal('ca-not-saved');
  }
  return path;
}

/** `ca-cert` holds a file's address, a token's address or the certificate itself. */
export async function trustAt(caCert: unknown): Promise<Trust> {
  if (!Buffer.isBuffer(caCert) || caCert.length === 0) return { kind: 'none' };
  const address = caCert.toString().replace(/\0$/, '');
  if (address.startsWith('pkcs11:')) return { kind: 'unlisted' };
  if (!address.startsWith('file://')) return trustInBytes(caCert);
  const file = await readSmallFile(address.slice('file://'.length));
  if (file.ok) return trustInBytes(file.value);
  return { kind: file.fault === 'missing' || file.fault === 'not-a-file' ? 'broken' : 'unlisted' };
}

function trustInBytes(bytes: Buffer): Trust {
  const certificates =
    parseCertificates(bytes.toString('latin1')) ?? parseCertificates(bytes.toString('base64'));
  return certificates ? trustIn(certificates) : { kind: 'broken' };
}
