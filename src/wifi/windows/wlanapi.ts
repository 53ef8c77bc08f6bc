// The parts of wlanapi.h that the app uses. None of them deletes, and none needs the user's consent
// to share their location, as scanning and asking for the current connection do.
import koffi, { type KoffiFunc, type TypeObject } from 'koffi';
import { loadSystemLibrary } from '../../shared/node/system-library';

const GUID = koffi.array('uint8', 16, 'Array');
const NAME = koffi.array('char16', 256, 'String');

export const INTERFACE_INFO = koffi.struct({ guid: GUID, description: NAME, state: 'uint32' });
export const PROFILE_INFO = koffi.struct({ name: NAME, flags: 'uint32' });

export const NOTIFICATION_DATA = koffi.struct({
  source: 'uint32',
  code: 'uint32',
  guid: GUID,
  size: 'uint32',
  data: 'void *',
});

export interface NotificationData {
  source: number;
  code: number;
  guid: number[];
  size: number;
  data: unknown;
}

/** Only the start of the structure. The flags and the XML that follow are not read. */
export const CONNECTION_NOTIFICATION_DATA = koffi.struct({
  mode: 'uint32',
  name: NAME,
  ssid: koffi.struct({ length: 'uint32', bytes: koffi.array('uint8', 32) }),
  bssType: 'uint32',
  isSecure: 'int',
  reason: 'uint32',
});

koffi.struct('WLAN_CONNECTION_PARAMETERS', {
  mode: 'uint32',
  name: 'str16',
  ssid: 'void *',
  bssids: 'void *',
  bssType: 'uint32',
  flags: 'uint32',
});

export const NOTIFICATION_CALLBACK = koffi.pointer(
  koffi.proto('void __stdcall WLAN_NOTIFICATION_CALLBACK(void *data, void *context)'),
);

/** Each returns a status. Pointers that are not named are reserved or optional, and stay null. */
const FUNCTIONS = {
  WlanOpenHandle: 'uint32 version, void *, _Out_ uint32 *agreed, _Out_ void **client',
  WlanEnumInterfaces: 'void *client, void *, _Out_ void **list',
  WlanGetProfileList: 'void *client, void *guid, void *, _Out_ void **list',
  WlanGetProfile:
    'void *client, void *guid, str16 name, void *, _Out_ void **xml, _Inout_ uint32 *flags, _Out_ uint32 *access',
  WlanSetProfile:
    'void *client, void *guid, uint32 flags, str16 xml, void *, int overwrite, void *, _Out_ uint32 *reason',
  WlanSetProfileEapXmlUserData:
    'void *client, void *guid, str16 name, uint32 flags, str16 xml, void *',
  WlanRegisterNotification:
    'void *client, uint32 source, int ignoreDuplicate, WLAN_NOTIFICATION_CALLBACK *callback, void *, void *, void *',
  WlanConnect: 'void *client, void *guid, WLAN_CONNECTION_PARAMETERS *parameters, void *',
};

type StatusFunction = KoffiFunc<(...args: unknown[]) => number>;

export type WlanApi = Record<keyof typeof FUNCTIONS, StatusFunction> & {
  WlanFreeMemory(memory: unknown): void;
};

export function loadWlanApi(): WlanApi {
  const library = loadSystemLibrary('wlanapi.dll');
  const functions = Object.entries(FUNCTIONS).map(([name, parameters]) => [
    name,
    library.func(`uint32 __stdcall ${name}(${parameters})`),
  ]);
  return {
    ...(Object.fromEntries(functions) as Record<keyof typeof FUNCTIONS, StatusFunction>),
    WlanFreeMemory: library.func('void __stdcall WlanFreeMemory(void *memory)'),
  };
}

/** Every list begins with its length and an unused index. */
export function decodeList(list: unknown, item: TypeObject): unknown[] {
  const length = koffi.decode.uint32(list);
  return Array.from({ length }, (_, at): unknown => koffi.decode(list, 8 + at * item.size, item));
}
