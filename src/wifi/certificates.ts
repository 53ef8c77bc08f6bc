import { createHash, X509Certificate } from 'node:crypto';
import { logError } from '../shared/log';
import { plainText } from './plain-text';

const PEM_START = /-----BEGIN [A-Z0-9 ]{0,20}CERTIFICATE/g;
const PEM_BLOCK = /-----BEGIN (?:TRUSTED |X509 )?CERTIFICATE-----([^-]*)-----END [A-Z0-9 ]+-----/g;
const BASE64 = /^[A-Za-z0-9+/]+={0,2}$/;

/**
 * Splits PEM with any number of certificates, or one in bare base64, without the cost of parsing
 * them. Null if any of it is not base64.
 */
export function splitCertificates(text: string): string[] | null {
  const blocks = Array.from(text.matchAll(PEM_BLOCK), ([, body = '']) => body);
  if (blocks.length < (text.match(PEM_START)?.length ?? 0)) return null;
  const bodies = (blocks.length > 0 ? blocks : [text]).map((body) => body.replace(/\s/g, ''));
  // Node's own decoder skips what is not base64.
  return bodies.every((body) => BASE64.test(body)) ? [...new Set(bodies)] : null;
}

/** Gives each certificate as DER in base64. Null if any of them is damaged. */
export function parseCertificates(text: string): string[] | null {
  try {
    return splitCertificates(text)?.map((body) => toBase64(fromBase64(body))) ?? null;
  } catch (error) {
    logError('wifi.certificate-damaged', error);
    return null;
  }
}

const CACHE_SIZE = 500;
const parsed = new Map<string, X509Certificate>();

/** Cached, since the same few certificates are parsed at every update of the screen. */
export function fromBase64(der: string): X509Certificate {
  const certificate = parsed.get(der) ?? new X509Certificate(Buffer.from(der, 'base64'));
  if (parsed.size >= CACHE_SIZE) parsed.clear();
  parsed.set(der, certificate);
  return certificate;
}

export const toBase64 = (certificate: X509Certificate): string =>
  certificate.raw.toString('base64');

export const toPem = (certificates: X509Certificate[]): string =>
  certificates.map((certificate) => certificate.toString()).join('');

/** In small hex digits. Windows names a certificate by its SHA-1. */
export const thumbprintOf = (der: string, algorithm: 'sha1' | 'sha256' = 'sha1'): string =>
  createHash(algorithm).update(der, 'base64').digest('hex');

/** Windows' TEAP may use SHA-256 in place of SHA-1. */
export const hasThumbprint = (der: string, thumbprint: string): boolean =>
  thumbprintOf(der, thumbprint.length > 40 ? 'sha256' : 'sha1') === thumbprint;

/** The common name, or else the organisation. */
export function nameOf(certificate: X509Certificate): string {
  // A certificate may have no subject, and a field that is repeated comes as a list.
  const { subject } = certificate.toLegacyObject() as {
    subject?: Partial<Record<'CN' | 'O', string | string[]>>;
  };
  return plainText([subject?.CN ?? subject?.O ?? '?'].flat().join(', '));
}
