// The lab's CAs and RADIUS servers.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { makeCertificate, type TestCertificate } from '../certificates';

export const PKI = '/run/lab/pki';
/** Holds `ca` under its hashed name, as a profile's `ca-path` needs. */
export const CA_FOLDER = `${PKI}/hashed`;
const SYSTEM_STORE = '/etc/ssl/certs';
const NAME = 'radius.example.org';

export type CaName = 'ca' | 'second-ca' | 'intermediate' | 'expired-ca' | 'public-ca';

/** Each server's name, and its CAs from its issuer up. */
export const SERVERS = {
  true: { name: NAME, chain: ['ca'] },
  'second-root': { name: NAME, chain: ['second-ca'] },
  'under-intermediate': { name: NAME, chain: ['intermediate', 'ca'] },
  'expired-root': { name: NAME, chain: ['expired-ca'] },
  /** Its CA is in the system's store, but is not the organisation's. */
  'false-ca': { name: NAME, chain: ['public-ca'] },
  'false-name': { name: 'radius.example.net', chain: ['ca'] },
  'false-name-public': { name: 'radius.example.net', chain: ['public-ca'] },
} satisfies Record<string, { name: string; chain: [CaName, ...CaName[]] }>;
export type ServerName = keyof typeof SERVERS;

/** Writes `NAME.pem` for each CA and server, and `NAME.key` and `NAME.chain` for each server. */
export function makePki(): void {
  const ca = makeCertificate('Test CA');
  const cas: Record<CaName, TestCertificate> = {
    ca,
    'second-ca': makeCertificate('Test second CA'),
    intermediate: makeCertificate('Test intermediate CA', { issuer: ca }),
    'expired-ca': makeCertificate('Test expired CA', { days: [-400, -30] }),
    'public-ca': makeCertificate('Test public CA'),
  };
  for (const [file, { pem }] of Object.entries(cas)) writeFileSync(`${PKI}/${file}.pem`, pem);
  for (const [file, { name, chain }] of Object.entries(SERVERS)) {
    const { pem, keys } = makeCertificate(name, { issuer: cas[chain[0]], isServer: true });
    writeFileSync(`${PKI}/${file}.pem`, pem);
    writeFileSync(`${PKI}/${file}.key`, keys.privateKey.export({ type: 'pkcs8', format: 'pem' }));
    writeFileSync(`${PKI}/${file}.chain`, chain.map((one) => cas[one].pem).join(''));
  }
  putInFolder(CA_FOLDER, ca);
  // The lab has an /etc of its own.
  putInFolder(SYSTEM_STORE, cas['public-ca']);
  appendFileSync(`${SYSTEM_STORE}/ca-certificates.crt`, cas['public-ca'].pem);
}

function putInFolder(folder: string, { pem }: TestCertificate): void {
  const hash = execFileSync('openssl', ['x509', '-hash', '-noout'], {
    input: pem,
    encoding: 'utf8',
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${hash.trim()}.0`, pem);
}
