import type { WifiFault } from '../../shared/wifi';

/** Ends the worker's request with this fault. */
export class Refusal extends Error {
  constructor(readonly fault: WifiFault) {
    super(fault);
  }
}

const FAULTS = new Map<number, WifiFault>([
  [5, 'no-rights'], // ERROR_ACCESS_DENIED
  [183, 'exists'], // ERROR_ALREADY_EXISTS
  [1062, 'no-service'], // ERROR_SERVICE_NOT_ACTIVE
  [1168, 'gone'], // ERROR_NOT_FOUND
  [0x80342002, 'radio-off'], // ERROR_NDIS_DOT11_POWER_STATE_INVALID
]);

export function expectSuccess(status: number): void {
  if (status !== 0) throw new Refusal(FAULTS.get(status) ?? 'refused');
}
