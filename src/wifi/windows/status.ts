import { log, numberedStatus } from '../../shared/log';
import type { WifiFault } from '../../shared/wifi';
import { WifiError } from '../wifi-error';

const FAULTS = new Map<number, WifiFault>([
  [5, 'no-rights'], // ERROR_ACCESS_DENIED
  [183, 'exists'], // ERROR_ALREADY_EXISTS
  [1062, 'no-service'], // ERROR_SERVICE_NOT_ACTIVE
  [1168, 'gone'], // ERROR_NOT_FOUND
  [0x80342002, 'radio-off'], // ERROR_NDIS_DOT11_POWER_STATE_INVALID
]);

export function expectSuccess(status: number): void {
  if (status === 0) return;
  log('wifi.call-failed', numberedStatus('win32', status));
  throw new WifiError(FAULTS.get(status) ?? 'refused');
}
