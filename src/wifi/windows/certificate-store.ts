// Windows' certificate stores, through crypt32.dll. The app never adds a certificate to one.
import koffi from 'koffi';
import { log } from '../../shared/log';
import { loadSystemLibrary } from '../../shared/node/system-library';
import { fromBase64, hasThumbprint } from '../certificates';
import { isRoot } from '../chains';
import { WifiError } from '../wifi-error';

const CERT_STORE_PROV_SYSTEM_W = 10;
/** The user's view takes in the computer's stores and those of Group Policy. */
const CERT_SYSTEM_STORE_CURRENT_USER = 0x1_0000;
const CERT_STORE_READONLY_FLAG = 0x8000;
const X509_ASN_ENCODING = 1;

/** The start of CERT_CONTEXT. */
const CONTEXT = koffi.struct({ encoding: 'uint32', der: 'void *', length: 'uint32' });
/** CERT_CHAIN_PARA, in its shortest form. The app asks for no particular key usage. */
const CHAIN_PARAMETERS = koffi.struct('CERT_CHAIN_PARA', {
  size: 'uint32',
  usage: koffi.struct({ type: 'uint32', list: koffi.struct({ count: 'uint32', ids: 'void *' }) }),
});

const FUNCTIONS = {
  open: 'void * __stdcall CertOpenStore(size_t, uint32, size_t, uint32, str16)',
  next: 'void * __stdcall CertEnumCertificatesInStore(void *store, void *previous)',
  close: 'int __stdcall CertCloseStore(void *store, uint32)',
  create: 'void * __stdcall CertCreateCertificateContext(uint32, void *der, uint32 length)',
  free: 'int __stdcall CertFreeCertificateContext(void *context)',
  buildChain:
    'int __stdcall CertGetCertificateChain(void *, void *context, void *, void *, CERT_CHAIN_PARA *, uint32, void *, _Out_ void **chain)',
  freeChain: 'void __stdcall CertFreeCertificateChain(void *chain)',
};

const bound = new Map<string, (...args: unknown[]) => unknown>();

function call(name: keyof typeof FUNCTIONS, ...args: unknown[]): unknown {
  const native = bound.get(name) ?? loadSystemLibrary('crypt32.dll').func(FUNCTIONS[name]);
  bound.set(name, native);
  return native(...args);
}

/**
 * Those of these thumbprints that Windows has as a trusted root or as an intermediate, and has not
 * been told to distrust. Each is DER in base64.
 */
export function installedCertificates(thumbprints: string[]): string[] {
  const inStore = (name: string): string[] =>
    readStore(name).filter((der) => thumbprints.some((one) => hasThumbprint(der, one)));
  const intermediates = inStore('CA').filter((der) => !isRoot(fromBase64(der)));
  const distrusted = inStore('Disallowed');
  return [...new Set([...inStore('Root'), ...intermediates])].filter(
    (der) => !distrusted.includes(der),
  );
}

/** Windows downloads a root of Microsoft's own programme only when a chain first needs it. */
export function letWindowsFetch(root: Buffer): void {
  const context = call('create', X509_ASN_ENCODING, root, root.length);
  const usage = { type: 0, list: { count: 0, ids: null } };
  const parameters = { size: CHAIN_PARAMETERS.size, usage };
  const chain = [null];
  const isBuilt =
    context && call('buildChain', null, context, null, null, parameters, 0, null, chain);
  if (isBuilt) call('freeChain', chain[0]);
  else log('wifi.chain-failed');
  if (context) call('free', context);
}

function readStore(name: string): string[] {
  const flags = CERT_SYSTEM_STORE_CURRENT_USER | CERT_STORE_READONLY_FLAG;
  const store = call('open', CERT_STORE_PROV_SYSTEM_W, 0, 0, flags, name);
  if (!store) throw new WifiError('refused');
  const ders: string[] = [];
  // Each call frees the context before it.
  for (let one = call('next', store, null); one; one = call('next', store, one)) {
    const { der, length } = koffi.decode(one, CONTEXT) as { der: unknown; length: number };
    ders.push(Buffer.from(koffi.decode(der, 'uint8', length) as Uint8Array).toString('base64'));
  }
  call('close', store, 0);
  return ders;
}
