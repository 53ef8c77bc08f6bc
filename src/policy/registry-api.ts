// Reads the registry through advapi32. The output of reg.exe is translated and loses characters.
import type { KoffiFunc } from 'koffi';
import { numberedStatus, type LogStatus } from '../shared/log';
import { loadSystemLibrary } from '../shared/node/system-library';

export interface RegistryValue {
  name: string;
  /** One of Windows' REG_ constants. */
  type: number;
  data: Buffer;
}

export interface RegistryKey {
  values: RegistryValue[];
  subkeys: (RegistryKey & { name: string })[];
}

/** 0x80000002, which Windows extends to the width of a pointer as a signed number. */
const HKEY_LOCAL_MACHINE = -0x7fff_fffe;
const KEY_READ = 0x2_0019;
/** A 32-bit Node then sees the same keys as the app. */
const KEY_WOW64_64KEY = 0x100;

const ERROR_SUCCESS = 0;
const ERROR_FILE_NOT_FOUND = 2;
const ERROR_NO_MORE_ITEMS = 259;
const EXPLANATIONS: Record<number, string> = {
  5: 'this user may not read the key',
  234: 'a value is larger than 1 MB',
};

/** Windows' own limit for a value's name, with its NUL. A key's name is shorter. */
const MAX_NAME_LENGTH = 16_384;
const MAX_DATA_BYTES = 1_000_000;

class RegistryError extends Error {
  override name = 'RegistryError';
  readonly logStatus: LogStatus;

  constructor(status: number) {
    super(`${EXPLANATIONS[status] ?? 'the call failed'} (Windows error ${status}).`);
    this.logStatus = numberedStatus('win32', status);
  }
}

type Handle = number | bigint;
type Call = KoffiFunc<(...parameters: unknown[]) => number>;

function loadApi(): Record<'open' | 'enumValue' | 'enumKey' | 'close', Call> {
  const advapi32 = loadSystemLibrary('advapi32.dll');
  const declare = (signature: string): Call => advapi32.func(`int32 __stdcall ${signature}`);
  return {
    open: declare('RegOpenKeyExW(intptr_t, str16, uint32, uint32, _Out_ intptr_t *)'),
    enumValue: declare(
      'RegEnumValueW(intptr_t, uint32, void *, _Inout_ uint32 *, void *, _Out_ uint32 *, void *, _Inout_ uint32 *)',
    ),
    enumKey: declare(
      'RegEnumKeyExW(intptr_t, uint32, void *, _Inout_ uint32 *, void *, void *, void *, void *)',
    ),
    close: declare('RegCloseKey(intptr_t)'),
  };
}

/** A key under HKEY_LOCAL_MACHINE with all that is below it, or undefined if there is none. */
export function readMachineKey(path: string): RegistryKey | undefined {
  const api = loadApi();
  const nameBuffer = Buffer.alloc(2 * MAX_NAME_LENGTH);
  const nameOf = ([length]: [number]): string => nameBuffer.toString('utf16le', 0, 2 * length);

  function readKey(parent: Handle, name: string): RegistryKey | undefined {
    const opened: [Handle] = [0];
    const status = api.open(parent, name, 0, KEY_READ | KEY_WOW64_64KEY, opened);
    if (status === ERROR_FILE_NOT_FOUND) return undefined;
    if (status !== ERROR_SUCCESS) throw new RegistryError(status);
    const [key] = opened;
    try {
      const subkeys = subkeyNames(key).flatMap((subkeyName) => {
        const subkey = readKey(key, subkeyName);
        return subkey ? [{ name: subkeyName, ...subkey }] : [];
      });
      return { values: values(key), subkeys };
    } finally {
      api.close(key);
    }
  }

  function values(key: Handle): RegistryValue[] {
    const found: RegistryValue[] = [];
    const data = Buffer.alloc(MAX_DATA_BYTES);
    for (;;) {
      const length: [number] = [MAX_NAME_LENGTH];
      const type: [number] = [0];
      const size: [number] = [data.length];
      const status = api.enumValue(key, found.length, nameBuffer, length, null, type, data, size);
      if (isEnd(status)) return found;
      const copy = Buffer.from(data.subarray(0, size[0]));
      found.push({ name: nameOf(length), type: type[0], data: copy });
    }
  }

  function subkeyNames(key: Handle): string[] {
    const names: string[] = [];
    for (;;) {
      const length: [number] = [MAX_NAME_LENGTH];
      const status = api.enumKey(key, names.length, nameBuffer, length, null, null, null, null);
      if (isEnd(status)) return names;
      names.push(nameOf(length));
    }
  }

  return readKey(HKEY_LOCAL_MACHINE, path);
}

function isEnd(status: number): boolean {
  if (status !== ERROR_SUCCESS && status !== ERROR_NO_MORE_ITEMS) throw new RegistryError(status);
  return status === ERROR_NO_MORE_ITEMS;
}
