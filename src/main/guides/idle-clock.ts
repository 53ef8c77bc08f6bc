import { GUIDE_IDLE_HOURS } from '../../shared/guides';

const HOUR_MS = 3_600_000;
const LIMIT_MS = GUIDE_IDLE_HOURS * HOUR_MS;

/** The early one is for the person who goes home: the last one would come in the night. */
const WARNINGS = [
  { name: 'last', afterMs: LIMIT_MS - HOUR_MS },
  { name: 'early', afterMs: HOUR_MS / 2 },
] as const;
type Warning = (typeof WARNINGS)[number]['name'];

/** How long a guide has lain unused. It reads the wall clock, as timers stand still in sleep. */
export class IdleClock {
  private usedAt = Date.now();
  private given: Warning | null = null;

  get endsAt(): number {
    return this.usedAt + LIMIT_MS;
  }

  get isOut(): boolean {
    return Date.now() >= this.endsAt;
  }

  restart(): void {
    this.usedAt = Date.now();
    this.given = null;
  }

  /** Gives each warning once. */
  takeWarning(): Warning | null {
    // A clock that was set back must not stretch the wait.
    this.usedAt = Math.min(this.usedAt, Date.now());
    const due = WARNINGS.find(({ afterMs }) => Date.now() - this.usedAt >= afterMs)?.name;
    if (!due || due === this.given) return null;
    this.given = due;
    return due;
  }
}
