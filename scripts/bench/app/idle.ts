import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type { Desktop } from '../../../test/e2e/support/desktop';
import { startApp, stopApp } from './process';

export const IDLE_SECONDS = 60;
/** Chromium goes on tidying up after a start for most of a minute. */
const START_UP_MS = 50_000;
const OPENING_MS = 5000;
const TICK_MS = 10;
/** Positions in /proc/PID/stat, counted from after the program's name. See proc(5). */
const STAT = { group: 2, userTicks: 11, systemTicks: 12 };

interface Usage {
  milliseconds: number;
  /** Proportional set size: a page that processes share is divided among them. */
  megabytes: number;
}

function usageOf(group: number | undefined): Usage {
  const usage = { milliseconds: 0, megabytes: 0 };
  for (const id of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      const fields = readFileSync(`/proc/${id}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
      if (Number(fields[STAT.group]) !== group) continue;
      const ticks = Number(fields[STAT.userTicks]) + Number(fields[STAT.systemTicks]);
      usage.milliseconds += ticks * TICK_MS;
      const memory = readFileSync(`/proc/${id}/smaps_rollup`, 'utf8');
      usage.megabytes += Number(/^Pss: +(\d+)/m.exec(memory)?.[1] ?? 0) / 1024;
    } catch {
      // The process has ended.
    }
  }
  return usage;
}

/**
 * Measures the memory of all the app's processes, and their processor time while idle, with no
 * debugger attached. `use` runs first, to act as a user.
 */
export async function measureIdle(
  desktop: Desktop,
  command: [string, string[]],
  use?: () => Promise<void>,
): Promise<Usage & { megabytesAtFirst: number }> {
  const child = startApp(desktop, command);
  await delay(OPENING_MS);
  await use?.();
  await delay(OPENING_MS);
  const megabytesAtFirst = usageOf(child.pid).megabytes;
  await delay(START_UP_MS);
  const before = usageOf(child.pid);
  if (before.milliseconds === 0) throw new Error('The app is not running');
  await delay(IDLE_SECONDS * 1000);
  const { milliseconds, megabytes } = usageOf(child.pid);
  await stopApp(child);
  return { milliseconds: milliseconds - before.milliseconds, megabytes, megabytesAtFirst };
}
