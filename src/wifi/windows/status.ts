import { log, numberedStatus } from '../../shared/log';
import type { Connection, WifiFault } from '../../shared/wifi';
import { WifiError } from '../wifi-error';

const FAULTS = new Map<number, WifiFault>([
  [5, 'no-rights'], // ERROR_ACCESS_DENIED
  [183, 'exists'], // ERROR_ALREADY_EXISTS
  [1062, 'no-service'], // ERROR_SERVICE_NOT_ACTIVE
  [1168, 'gone'], // ERROR_NOT_FOUND
  [0x80342002, 'radio-off'], // ERROR_NDIS_DOT11_POWER_STATE_INVALID
]);

const CONNECTION_FAULTS = new Map<number, WifiFault>([
  [0x2800b, 'out-of-range'], // WLAN_REASON_CODE_NETWORK_NOT_AVAILABLE
  [0x50005, 'login-failed'], // ONEX_EAP_FAILURE_RECEIVED
]);

/** After any other reason Windows may still prompt or try again, so the outcome is not known. */
export function connectionOf(reason: number | null): Connection {
  if (reason === null) return 'unconfirmed';
  if (reason === 0) return 'connected';
  log('wifi.login-failed', numberedStatus('wlan-reason', reason));
  const fault = CONNECTION_FAULTS.get(reason);
  if (fault) throw new WifiError(fault);
  return 'unconfirmed';
}

export function expectSuccess(status: number): void {
  if (status === 0) return;
  log('wifi.call-failed', numberedStatus('win32', status));
  throw new WifiError(FAULTS.get(status) ?? 'refused');
}
