import { makeCertificate } from '../../../scripts/test-systems/certificates';

export const ROOT = makeCertificate('Root');
export const UPPER = makeCertificate('Upper intermediate', { issuer: ROOT });
export const LOWER = makeCertificate('Lower intermediate', { issuer: UPPER });
export const SECOND_ROOT = makeCertificate('Second root');
/** The name of `ROOT`, with another key. */
export const NAMESAKE = makeCertificate('Root');
export const RENEWED = makeCertificate('Root', { keys: ROOT.keys, days: [-1, 7000] });
export const OLD_ROOT = makeCertificate('Old root', { days: [-900, -2] });
export const UNDER_OLD_ROOT = makeCertificate('Still valid', { issuer: OLD_ROOT });
export const NEXT_ROOT = makeCertificate('Next root', { days: [30, 3650] });
export const SERVER = makeCertificate('radius.example.org', { issuer: ROOT, isServer: true });

export const ders = (...certificates: { base64: string }[]) =>
  certificates.map(({ base64 }) => base64);
