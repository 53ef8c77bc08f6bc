import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type { Desktop } from '../../../test/e2e/support/desktop';
import { startApp, stopApp } from './process';

export const IDLE_SECONDS = 60;
/** Chromium goes on tidying up after a start for most of a minute. */
const START_UP_MS = 50_000;
const OPENING_MS = 5000;
const TICK_MS = 10;

interface Usage {
  milliseconds: number;
  /** Proportional set size: a page that processes share is divided among them. */
  megabytes: number;
}

function usageOf(group: number | undefined): Usage {
  const usage = { milliseconds: 0, megabytes: 0 };
  for (const id of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      // The fields after the program's name, as proc(5) lists them.
      const fields = readFileSync(`/proc/${id}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
      if (Number(fields[2]) !== group) continue;
      usage.milliseconds += (Number(fields[11]) + Number(fields[12])) * TICK_MS;
      const memory = readFileSync(`/proc/${id}/smaps_rollup`, 'utf8');
      usage.megabytes += Number(/^Pss: +(\d+)/m.exec(memory)?.[1] ?? 0) / 1024;
    } catch {
      // The process has ended.
    }
  }
  return usage;
}

/**
 * All the app's processes, with no debugger attached: their memory, and their processor time in
 * an idle spell. `use` does what a person would do first.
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
