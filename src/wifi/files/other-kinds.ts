import type { WifiFileFault } from '../../shared/wifi';

/** Names the other files that a download page for eduroam offers. Null for anything else. */
export function otherKindOf(bytes: Buffer): WifiFileFault | null {
  const start = bytes.toString('latin1', 0, 4096).replace(/^\xef\xbb\xbf/, '');
  if (/^\s*</.test(start)) return null;
  // A script, or a program for Windows or Linux.
  if (/^(#!|MZ|\x7fELF)/.test(start) || /^(import|from) \w+/m.test(start)) return 'installer';
  // A signed profile is PKCS #7, with the plain profile inside.
  if (start.startsWith('bplist') || start.includes('<plist')) return 'apple-profile';
  const isDer = start.startsWith('0\x82') && start.startsWith('0\x82', 4);
  if (isDer || start.includes('-----BEGIN CERTIFICATE-----')) return 'bare-certificate';
  // ZIP, PDF, and ChromeOS' Open Network Configuration.
  return /^(PK|%PDF)|"(Une|E)ncryptedConfiguration"/.test(start) ? 'other-format' : null;
}
