import { DBusError, Message, MessageFlag, systemBus, type Variant } from '@jellybrick/dbus-next';
import type { EventEmitter } from 'node:events';
import { logError } from '../../shared/log';
import { fail, succeed } from '../../shared/result';
import type { WifiFault, WifiResult } from '../../shared/wifi';
import { WifiError } from '../wifi-error';

const SERVICE = 'org.freedesktop.NetworkManager';
const BUS = 'org.freedesktop.DBus';
const BUS_PATH = '/org/freedesktop/DBus';
export const ROOT = '/org/freedesktop/NetworkManager';

const FAULTS: [RegExp, WifiFault][] = [
  [/\.(ServiceUnknown|NameHasNoOwner)$/, 'no-service'],
  [/\.(PermissionDenied|AccessDenied)$/, 'no-rights'],
  [/\.(UnknownObject|UnknownMethod|UnknownConnection)$/, 'gone'],
  [/\.(NoReply|Timeout)$/, 'no-answer'],
];

function faultOf(error: unknown): WifiFault {
  if (error instanceof WifiError) return error.fault;
  const type = error instanceof DBusError ? error.type : '';
  return FAULTS.find(([pattern]) => pattern.test(type))?.[1] ?? 'refused';
}

/** Gives null for these faults, and passes the others on. */
export function nullIf(...faults: WifiFault[]): (error: unknown) => null {
  return (error) => {
    if (faults.includes(faultOf(error))) return null;
    throw error;
  };
}

/** A connection to NetworkManager. Interfaces are named by what follows the service's name. */
export class Bus {
  private readonly bus = systemBus();
  private breakage: unknown;
  private readonly broken = new Promise<never>((_, reject) => {
    // The library's types leave this event out.
    (this.bus as EventEmitter).on('error', (error) => {
      this.breakage = error;
      reject(new WifiError('no-service'));
    });
  });

  private constructor(private readonly timeoutMs: number) {
    // The bus may break while no call waits on it.
    this.broken.catch((error: unknown) => logError('wifi.bus-failed', this.breakage ?? error));
  }

  /** Nothing stays connected between tasks, so a restart of the service does no harm. */
  static async use<Value>(
    timeoutMs: number,
    task: (bus: Bus) => Promise<Value>,
  ): Promise<WifiResult<Value>> {
    const session = new Bus(timeoutMs);
    try {
      return succeed(await task(session));
    } catch (error) {
      if (session.breakage === undefined) logError('wifi.call-failed', error);
      return fail(faultOf(error));
    } finally {
      session.bus.disconnect();
    }
  }

  /** Gives the reply's first value. */
  call<Value>(path: string, method: string, signature = '', ...body: unknown[]): Promise<Value> {
    return this.send(SERVICE, path, `${SERVICE}.${method}`, signature, body);
  }

  async get<Value>(path: string, property: string): Promise<Value> {
    const names = splitName(`${SERVICE}.${property}`);
    const method = `${BUS}.Properties.Get`;
    return (await this.send<Variant<Value>>(SERVICE, path, method, 'ss', names)).value;
  }

  /** Whether another service is on the bus. */
  isRunning(name: string): Promise<boolean> {
    return this.send(BUS, BUS_PATH, `${BUS}.NameHasOwner`, 's', [name]);
  }

  async listen(path: string, signal: string, listener: (body: unknown[]) => void): Promise<void> {
    const [name, member] = splitName(`${SERVICE}.${signal}`);
    this.bus.on('message', (message) => {
      const isIt = message.path === path && message.interface === name && message.member === member;
      if (isIt) listener(message.body);
    });
    const rule = `type='signal',sender='${SERVICE}',path='${path}',member='${member}'`;
    await this.send(BUS, BUS_PATH, `${BUS}.AddMatch`, 's', [rule]);
  }

  private async send<Value>(
    destination: string,
    path: string,
    method: string,
    signature: string,
    body: unknown[],
  ): Promise<Value> {
    const [name, member] = splitName(method);
    // Reading profiles must not start a service that has been turned off.
    const flags = MessageFlag.NO_AUTO_START;
    const fields = { destination, path, interface: name, member, signature, body, flags };
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new WifiError('no-answer')), this.timeoutMs);
    });
    try {
      const reply = await Promise.race([this.bus.call(new Message(fields)), this.broken, timeout]);
      return reply?.body[0] as Value;
    } finally {
      clearTimeout(timer);
    }
  }
}

function splitName(name: string): [string, string] {
  const dot = name.lastIndexOf('.');
  return [name.slice(0, dot), name.slice(dot + 1)];
}
