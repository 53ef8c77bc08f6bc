import type { X509Certificate } from 'node:crypto';
import type { Trust } from '../shared/wifi';
import { fromBase64, thumbprintOf } from './certificates';

export const toPem = (certificates: string[]): string =>
  certificates.map((der) => fromBase64(der).toString()).join('');

/** A CA that another in the list has signed adds no trust of its own, and is left out. */
export function trustIn(certificates: X509Certificate[]): Trust {
  if (certificates.length === 0) return { kind: 'none' };
  const roots = certificates.filter((one) => one.subject === one.issuer);
  const anchors = certificates.filter(
    (one) =>
      roots.includes(one) ||
      !roots.some((root) => one.checkIssued(root) && one.verify(root.publicKey)),
  );
  return { kind: 'listed', thumbprints: anchors.map(thumbprintOf) };
}
