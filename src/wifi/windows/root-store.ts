import koffi from 'koffi';
import { Refusal } from './refusal';
import { loadSystemLibrary } from './system-library';

const CERT_STORE_PROV_SYSTEM_W = 10;
/** The user's view takes in the computer's stores and those of Group Policy. */
const CERT_SYSTEM_STORE_CURRENT_USER = 0x1_0000;
const CERT_STORE_READONLY_FLAG = 0x8000;
const X509_ASN_ENCODING = 1;
const CERT_FIND_SHA1_HASH = 0x1_0000;

koffi.struct('CRYPT_HASH_BLOB', { size: 'uint32', data: 'void *' });

/** Whether Windows has this root, and has not been told to distrust it. It only ever reads. */
export function isTrustedRoot(thumbprint: string): boolean {
  return storeHolds('Root', thumbprint) && !storeHolds('Disallowed', thumbprint);
}

function storeHolds(name: string, thumbprint: string): boolean {
  const crypt32 = loadSystemLibrary('crypt32.dll');
  const open = crypt32.func(
    'void * __stdcall CertOpenStore(size_t, uint32, size_t, uint32, str16)',
  );
  const find = crypt32.func(
    'void * __stdcall CertFindCertificateInStore(void *, uint32, uint32, uint32, CRYPT_HASH_BLOB *, void *)',
  );
  const free = crypt32.func('int __stdcall CertFreeCertificateContext(void *)');
  const close = crypt32.func('int __stdcall CertCloseStore(void *, uint32)');

  const flags = CERT_SYSTEM_STORE_CURRENT_USER | CERT_STORE_READONLY_FLAG;
  const store: unknown = open(CERT_STORE_PROV_SYSTEM_W, 0, 0, flags, name);
  if (!store) throw new Refusal('refused');
  const data = Buffer.from(thumbprint, 'hex');
  const hash = { size: data.length, data };
  const found: unknown = find(store, X509_ASN_ENCODING, 0, CERT_FIND_SHA1_HASH, hash, null);
  if (found) free(found);
  close(store, 0);
  return Boolean(found);
}
