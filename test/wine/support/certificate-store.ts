import koffi from 'koffi';
import { onTestFinished } from 'vitest';

const crypt32 = koffi.load('crypt32.dll');
const open = crypt32.func('void *CertOpenSystemStoreW(void *, str16)');
const close = crypt32.func('int CertCloseStore(void *, uint32)');
const add = crypt32.func(
  'int CertAddEncodedCertificateToStore(void *, uint32, void *, uint32, uint32, _Out_ void **)',
);
const remove = crypt32.func('int CertDeleteCertificateFromStore(void *)');
const flush = crypt32.func('int CertControlStore(void *, uint32, uint32, void *)');

const X509_ASN_ENCODING = 1;
const REPLACE_EXISTING = 3;
const COMMIT = 3;

/** Puts a certificate in one of Wine's own stores until the test ends. */
export function installCertificate(name: 'Root' | 'Disallowed' | 'CA', der: Buffer): void {
  const store = open(null, name);
  const added = [null];
  if (!add(store, X509_ASN_ENCODING, der, der.length, REPLACE_EXISTING, added)) {
    throw new Error(`Wine's ${name} store refused the certificate.`);
  }
  flush(store, 0, COMMIT, null);
  onTestFinished(() => {
    remove(added[0]);
    flush(store, 0, COMMIT, null);
    close(store, 0);
  });
}
