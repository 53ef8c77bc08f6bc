// Makes certificates for tests. OpenSSL 3.0's own commands cannot easily date one in the past.
import { generateKeyPairSync, randomBytes, sign, X509Certificate } from 'node:crypto';
import type { KeyPairKeyObjectResult } from 'node:crypto';

export interface TestCertificate {
  name: string;
  keys: KeyPairKeyObjectResult;
  raw: Buffer;
  pem: string;
  base64: string;
  /** SHA-1 in small hex digits. */
  thumbprint: string;
}

export interface CertificateOptions {
  /** Without one, it is a root. */
  issuer?: TestCertificate;
  isServer?: boolean;
  /** Both ends of its life, in days from now. */
  days?: [number, number];
  keys?: KeyPairKeyObjectResult;
}

const DAY_MS = 86_400_000;
const TAG = {
  boolean: 0x01,
  integer: 0x02,
  bits: 0x03,
  bytes: 0x04,
  id: 0x06,
  text: 0x0c,
  utcTime: 0x17,
  time: 0x18,
  sequence: 0x30,
  set: 0x31,
  dnsName: 0x82,
  version: 0xa0,
  extensions: 0xa3,
};
const ID = {
  commonName: '550403',
  subjectAltName: '551d11',
  basicConstraints: '551d13',
  ecdsaWithSha256: '2a8648ce3d040302',
};

function der(tag: number, ...parts: (Buffer | number[])[]): Buffer {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const size = content.length;
  const long = size < 0x100 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.from([tag, ...(size < 0x80 ? [size] : long)]), content]);
}

const sequence = (...parts: Buffer[]): Buffer => der(TAG.sequence, ...parts);
const id = (name: keyof typeof ID): Buffer => der(TAG.id, Buffer.from(ID[name], 'hex'));
const distinguishedName = (name: string): Buffer =>
  sequence(der(TAG.set, sequence(id('commonName'), der(TAG.text, Buffer.from(name)))));

function time(days: number): Buffer {
  const digits = new Date(Date.now() + days * DAY_MS).toISOString().replace(/\D/g, '').slice(0, 14);
  return digits < '2050'
    ? der(TAG.utcTime, Buffer.from(`${digits.slice(2)}Z`))
    : der(TAG.time, Buffer.from(`${digits}Z`));
}

export function makeCertificate(name: string, options: CertificateOptions = {}): TestCertificate {
  const { issuer, isServer = false, days = [-1, 3650] } = options;
  const keys = options.keys ?? generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const [extension, value] = isServer
    ? [id('subjectAltName'), der(TAG.dnsName, Buffer.from(name))]
    : [id('basicConstraints'), der(TAG.boolean, [0xff])];
  const algorithm = sequence(id('ecdsaWithSha256'));
  const body = sequence(
    der(TAG.version, der(TAG.integer, [2])),
    der(TAG.integer, [1], randomBytes(8)),
    algorithm,
    distinguishedName(issuer?.name ?? name),
    sequence(...days.map(time)),
    distinguishedName(name),
    keys.publicKey.export({ type: 'spki', format: 'der' }),
    der(TAG.extensions, sequence(sequence(extension, der(TAG.bytes, sequence(value))))),
  );
  const signature = sign('sha256', body, (issuer?.keys ?? keys).privateKey);
  const raw = sequence(body, algorithm, der(TAG.bits, [0], signature));
  const parsed = new X509Certificate(raw);
  const thumbprint = parsed.fingerprint.replaceAll(':', '').toLowerCase();
  return { name, keys, raw, pem: parsed.toString(), base64: raw.toString('base64'), thumbprint };
}
