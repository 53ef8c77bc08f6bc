import koffi, { type LibraryHandle } from 'koffi';

const MAX_PATH = 260;

/**
 * Loads by the full path that Windows itself gives. A bare name is also looked for beside the
 * program and along PATH, and %SystemRoot% is the user's to change.
 */
export function loadSystemLibrary(name: string): LibraryHandle {
  // Every process has kernel32 already, so this name is not searched for.
  const getSystemDirectory = koffi
    .load('kernel32.dll')
    .func('uint32 __stdcall GetSystemDirectoryW(void *buffer, uint32 size)');
  const buffer = Buffer.alloc(2 * MAX_PATH);
  const length = getSystemDirectory(buffer, MAX_PATH) as number;
  if (length === 0 || length >= MAX_PATH) throw new Error('Windows named no system folder.');
  return koffi.load(`${buffer.toString('utf16le', 0, 2 * length)}\\${name}`);
}
