import type { LogEntry } from '../../shared/log';
import type { NetworkSettings, WifiResult } from '../../shared/wifi';
import type { Login } from '../system';

export type WlanRequest =
  | { action: 'listProfiles' }
  | { action: 'setPassword'; id: string; login: Login }
  | { action: 'add'; settings: NetworkSettings; login: Login }
  | { action: 'connect'; id: string };

export interface WlanReply<Value> {
  result: WifiResult<Value>;
  log: LogEntry[];
}

/** A running `worker.ts`. The app and the command line each have their own way to start one. */
export interface WlanWorker {
  postMessage(request: WlanRequest): void;
  once(event: 'message', listener: (reply: unknown) => void): unknown;
  once(event: 'exit', listener: () => void): unknown;
  kill(): unknown;
}

export type StartWlanWorker = () => WlanWorker;
