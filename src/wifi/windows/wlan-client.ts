import koffi, { type TypeObject } from 'koffi';
import { promisify } from 'node:util';
import { log, logError, numberedStatus } from '../../shared/log';
import { WifiError } from '../wifi-error';
import { expectSuccess } from './status';
import * as wlanapi from './wlanapi';

const CLIENT_VERSION = 2;
const ERROR_NOT_SUPPORTED = 50;
const INTERFACE_NOT_READY = 0;
const PROFILE_GROUP_POLICY = 1;
const PROFILE_USER = 2;
const FILE_WRITE_DATA = 2;
const SOURCE_ACM = 8;
const ACM_CONNECTION_START = 9;
const ACM_CONNECTION_COMPLETE = 10;
const BY_PROFILE = { mode: 0, ssid: null, bssids: null, bssType: 1, flags: 0 };

/** Windows keeps profiles by adapter, here its GUID's bytes in hex, and by name. */
export interface ProfileLocation {
  adapter: string;
  name: string;
}

export interface StoredProfile {
  xml: string;
  managed: boolean;
  writable: boolean;
}

const toHex = (guid: number[]): string => Buffer.from(guid).toString('hex');
const toGuid = (adapter: string): Buffer => Buffer.from(adapter, 'hex');

/** A session with Windows' WLAN service. It ends with the process, and throws a `WifiError`. */
export class WlanClient {
  private readonly api: wlanapi.WlanApi;
  private readonly handle: unknown;

  constructor() {
    try {
      this.api = wlanapi.loadWlanApi();
    } catch (error) {
      logError('wifi.library-missing', error);
      // Windows Server has no such library until its wireless feature is added.
      throw new WifiError('no-service');
    }
    const handle: unknown[] = [null];
    expectSuccess(this.api.WlanOpenHandle(CLIENT_VERSION, null, [0], handle));
    [this.handle] = handle;
  }

  /** Those that are ready come first. */
  adapters(): [string, ...string[]] {
    const found = this.readList(wlanapi.INTERFACE_INFO, (list) =>
      this.api.WlanEnumInterfaces(this.handle, null, list),
    ) as { guid: number[]; state: number }[];
    const rank = ({ state }: { state: number }): number => Number(state === INTERFACE_NOT_READY);
    const [first, ...rest] = found.sort((a, b) => rank(a) - rank(b)).map(({ guid }) => toHex(guid));
    if (first === undefined) throw new WifiError('no-adapter');
    return [first, ...rest];
  }

  profilesOf(adapter: string): ProfileLocation[] {
    const found = this.readList(wlanapi.PROFILE_INFO, (list) =>
      this.api.WlanGetProfileList(this.handle, toGuid(adapter), null, list),
    ) as { name: string }[];
    return found.map(({ name }) => ({ adapter, name }));
  }

  read({ adapter, name }: ProfileLocation): StoredProfile {
    // Without WLAN_PROFILE_GET_PLAINTEXT_KEY, Windows leaves the keys of other networks encrypted.
    const [text, flags, access]: [[unknown], [number], [number]] = [[null], [0], [0]];
    const guid = toGuid(adapter);
    expectSuccess(this.api.WlanGetProfile(this.handle, guid, name, null, text, flags, access));
    const xml = koffi.decode.string16(text[0]);
    this.api.WlanFreeMemory(text[0]);
    const managed = (flags[0] & PROFILE_GROUP_POLICY) !== 0;
    const mayWrite = (flags[0] & PROFILE_USER) !== 0 || (access[0] & FILE_WRITE_DATA) !== 0;
    return { xml, managed, writable: mayWrite && !managed };
  }

  /** For all users, as per-user profiles are known to fail. It never overwrites. */
  add(adapter: string, xml: string): void {
    const guid = toGuid(adapter);
    expectSuccess(this.api.WlanSetProfile(this.handle, guid, 0, xml, null, 0, null, [0]));
  }

  /** For this user alone. */
  setCredentials({ adapter, name }: ProfileLocation, xml: string): void {
    const guid = toGuid(adapter);
    const status = this.api.WlanSetProfileEapXmlUserData(this.handle, guid, name, 0, xml, null);
    // The profile uses single sign-on.
    if (status === ERROR_NOT_SUPPORTED) throw new WifiError('takes-no-password');
    expectSuccess(status);
  }

  async connect({ adapter, name }: ProfileLocation): Promise<void> {
    const connect: (...args: unknown[]) => Promise<number> = promisify(this.api.WlanConnect.async);
    // Off this thread, which must stay free for the notifications.
    expectSuccess(await connect(this.handle, toGuid(adapter), { ...BY_PROFILE, name }, null));
  }

  /** The reason code with which the next connection with this profile ends, if Windows will tell. */
  nextConnection({ adapter, name }: ProfileLocation): Promise<number | null> {
    return new Promise((resolve) => {
      let hasStarted = false;
      const listener = koffi.register((pointer: unknown) => {
        const notification = koffi.decode(
          pointer,
          wlanapi.NOTIFICATION_DATA,
        ) as wlanapi.NotificationData;
        const isStart = notification.code === ACM_CONNECTION_START;
        if (notification.source !== SOURCE_ACM) return;
        if (!isStart && notification.code !== ACM_CONNECTION_COMPLETE) return;
        const type = wlanapi.CONNECTION_NOTIFICATION_DATA;
        if (toHex(notification.guid) !== adapter || notification.size < type.size) return;
        const result = koffi.decode(notification.data, type) as { name: string; reason: number };
        if (result.name !== name) return;
        if (isStart) hasStarted = true;
        // An attempt that Windows began by itself, before ours, says nothing of this password.
        else if (hasStarted) resolve(result.reason);
      }, wlanapi.NOTIFICATION_CALLBACK);
      const args = [this.handle, SOURCE_ACM, 0, listener, null, null, null];
      const status = this.api.WlanRegisterNotification(...args);
      if (status === 0) return;
      log('wifi.call-failed', numberedStatus('win32', status));
      resolve(null);
    });
  }

  private readList(item: TypeObject, fill: (list: unknown[]) => number): unknown[] {
    const list: unknown[] = [null];
    expectSuccess(fill(list));
    const items = wlanapi.decodeList(list[0], item);
    this.api.WlanFreeMemory(list[0]);
    return items;
  }
}
