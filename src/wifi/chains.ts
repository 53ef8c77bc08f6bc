// Sorts certificates into roots, their intermediates, and unusable ones. The audit, the file
// readers and every writer use this, so that they agree.
import type { KeyObject, X509Certificate } from 'node:crypto';
import { logError } from '../shared/log';
import { fromBase64 } from './certificates';

export interface Chain {
  root: X509Certificate;
  /** The unexpired CAs under the root, each after its issuer. */
  intermediates: X509Certificate[];
}

export interface Chains {
  /** The chains whose root is valid today, in the order given. */
  current: Chain[];
  /** Those whose root is not valid yet. IT may hand out the next root early. */
  future: Chain[];
  /** Unexpired certificates that lead to no root in the list. Alone, they let no login pass. */
  orphans: X509Certificate[];
  /** Why no server can be verified today, if that is so. */
  flaw: 'no-ca' | 'expired' | 'no-root' | null;
}

export const expiresAt = (certificate: X509Certificate): number => Date.parse(certificate.validTo);

const hasExpired = (certificate: X509Certificate): boolean => expiresAt(certificate) < Date.now();

const hasBegun = ({ root }: Chain): boolean => Date.parse(root.validFrom) <= Date.now();

export const isRoot = (certificate: X509Certificate): boolean =>
  certificate.subject === certificate.issuer && isSignedBy(certificate, certificate);

/** Takes DER in base64, in any order. */
export function buildChains(ders: string[]): Chains {
  const all = [...new Set(ders)].map(fromBase64);
  const roots = all.filter(isRoot);
  const others = all.filter((one) => !roots.includes(one) && !hasExpired(one));
  const chains = roots.map((root) => ({ root, intermediates: descendantsOf([root], others) }));
  const unexpired = chains.filter(({ root }) => !hasExpired(root));
  const current = unexpired.filter(hasBegun);

  let flaw: Chains['flaw'] = null;
  if (all.length === 0) flaw = 'no-ca';
  else if (current.length === 0) flaw = roots.length > 0 || !others[0] ? 'expired' : 'no-root';
  return {
    current,
    future: unexpired.filter((chain) => !hasBegun(chain)),
    orphans: others.filter((one) => !chains.some((chain) => chain.intermediates.includes(one))),
    flaw,
  };
}

/** The chains worth writing to a device. */
export function usableChains(ders: string[]): Chain[] {
  const { current, future } = buildChains(ders);
  return [...current, ...future];
}

/** In the order to write them. Roots come first, as some systems read only the first of a file. */
export const certificatesOf = (chains: Chain[]): X509Certificate[] => [
  ...new Set([...chains.map(({ root }) => root), ...chains.flatMap((one) => one.intermediates)]),
];

/** The candidates that an issuer has signed, directly or through other candidates. */
export function descendantsOf(
  issuers: X509Certificate[],
  candidates: X509Certificate[],
): X509Certificate[] {
  const found = new Set(issuers);
  // A set's loop also visits what is added during it.
  for (const issuer of found) {
    for (const one of candidates) {
      if (!found.has(one) && one.checkIssued(issuer) && isSignedBy(one, issuer)) found.add(one);
    }
  }
  return [...found].filter((one) => !issuers.includes(one));
}

/** A CA that is renewed or cross-signed keeps its name and key, and so verifies the same servers. */
export const isSameAuthority = (a: X509Certificate, b: X509Certificate): boolean =>
  a.subject === b.subject && hasSameKey(a, b);

function hasSameKey(a: X509Certificate, b: X509Certificate): boolean {
  const [first, second] = [a, b].map(keyOf);
  return !!first && !!second && first.equals(second);
}

const signatures = new WeakMap<X509Certificate, WeakMap<X509Certificate, boolean>>();

function isSignedBy(certificate: X509Certificate, issuer: X509Certificate): boolean {
  const checked = signatures.get(certificate) ?? new WeakMap<X509Certificate, boolean>();
  signatures.set(certificate, checked);
  if (!checked.has(issuer)) {
    const key = keyOf(issuer);
    checked.set(issuer, key !== null && isQuickToVerify(key) && certificate.verify(key));
  }
  return checked.get(issuer) === true;
}

function keyOf(certificate: X509Certificate): KeyObject | null {
  try {
    return certificate.publicKey;
  } catch (error) {
    logError('wifi.certificate-damaged', error);
    return null;
  }
}

/** No real CA has a larger key or exponent, and one signature with such a key could take long. */
function isQuickToVerify({ asymmetricKeyDetails: key }: KeyObject): boolean {
  const { modulusLength = 0, publicExponent = 0n } = key ?? {};
  return modulusLength <= 8192 && publicExponent < 2n ** 64n;
}
