import { uptime } from 'node:os';

/** Milliseconds from any fixed starting point. */
export type Clock = () => number;

/**
 * Keeps counting during sleep, unlike timers, and ignores changes to the system clock, unlike
 * `Date`.
 */
export const systemUptime: Clock = () => uptime() * 1000;

export class Stopwatch {
  private startedAt: number;

  constructor(private readonly clock: Clock) {
    this.startedAt = clock();
  }

  get elapsedMs(): number {
    return this.clock() - this.startedAt;
  }

  restart(): void {
    this.startedAt = this.clock();
  }

  /** The time of day, as a timestamp, at which `ms` will have elapsed. */
  timeAt(ms: number): number {
    return Date.now() + ms - this.elapsedMs;
  }
}
