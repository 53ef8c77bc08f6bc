import type { WifiFault } from '../shared/wifi';

/** Ends a task with this fault. It carries no other text, as a system's reply may quote a password. */
export class WifiError extends Error {
  constructor(readonly fault: WifiFault) {
    super(fault);
  }
}
