import { GUIDE_IDLE_HOURS } from '../../../shared/guides';
import { Stopwatch } from './stopwatch';

const HOUR_MS = 3_600_000;
const LIMIT_MS = GUIDE_IDLE_HOURS * HOUR_MS;

/** The last warning may come at night, so an early one reaches the person before they go home. */
const WARNINGS = [
  { name: 'last', afterMs: LIMIT_MS - HOUR_MS },
  { name: 'early', afterMs: HOUR_MS / 2 },
] as const;
type Warning = (typeof WARNINGS)[number]['name'];

/** How long a guide has lain unused. */
export class IdleTimer extends Stopwatch {
  private given: Warning | null = null;

  get endsAt(): number {
    return this.timeAt(LIMIT_MS);
  }

  get isOut(): boolean {
    return this.elapsedMs >= LIMIT_MS;
  }

  override restart(): void {
    super.restart();
    this.given = null;
  }

  /** Gives each warning once. */
  takeWarning(): Warning | null {
    const due = WARNINGS.find(({ afterMs }) => this.elapsedMs >= afterMs)?.name;
    if (!due || due === this.given) return null;
    this.given = due;
    return due;
  }
}
