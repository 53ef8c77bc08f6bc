import { X509Certificate } from 'node:crypto';

const PEM_BLOCK = /-----BEGIN (?:TRUSTED |X509 )?CERTIFICATE-----([^-]*)-----END [A-Z0-9 ]+-----/g;
const BASE64 = /^[A-Za-z0-9+/]+={0,2}$/;

/** Reads PEM with any number of certificates, or one in bare base64. Null if any of it is junk. */
export function parseCertificates(text: string): X509Certificate[] | null {
  const blocks = Array.from(text.matchAll(PEM_BLOCK), ([, body = '']) => body);
  if (blocks.length < text.split(/-----BEGIN [A-Z0-9 ]*CERTIFICATE/).length - 1) return null;
  const bodies = (blocks.length > 0 ? blocks : [text]).map((body) => body.replace(/\s/g, ''));
  // Node's own decoder passes over what is not base64.
  if (!bodies.every((body) => BASE64.test(body))) return null;
  try {
    return bodies.map(fromBase64);
  } catch {
    return null;
  }
}

export const fromBase64 = (der: string): X509Certificate =>
  new X509Certificate(Buffer.from(der, 'base64'));

export const toBase64 = (certificate: X509Certificate): string =>
  certificate.raw.toString('base64');

/** SHA-1 in small hex digits, which is how Windows names a certificate. */
export const thumbprintOf = (certificate: X509Certificate): string =>
  certificate.fingerprint.replaceAll(':', '').toLowerCase();

export const hasExpired = (certificate: X509Certificate): boolean =>
  Date.parse(certificate.validTo) < Date.now();
