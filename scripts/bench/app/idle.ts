import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { commandLine } from '../../../test/e2e/support/app';
import type { Desktop } from '../../../test/e2e/support/desktop';

export const IDLE_SECONDS = 60;
/** Chromium goes on tidying up after a start for most of a minute. */
const START_UP_MS = 60_000;
const TICK_MS = 10;

function processorMilliseconds(group: number | undefined): number {
  let ticks = 0;
  for (const id of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      // The fields after the program's name, as proc(5) lists them.
      const fields = readFileSync(`/proc/${id}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
      if (Number(fields[2]) === group) ticks += Number(fields[11]) + Number(fields[12]);
    } catch {
      // The process has ended.
    }
  }
  return ticks * TICK_MS;
}

/** The processor time of all the app's processes, hidden in the tray with no debugger attached. */
export async function timeIdle(desktop: Desktop, folder: string): Promise<number> {
  const [executable, args] = await commandLine(['--hidden'], folder);
  const child = spawn(executable, args, { env: desktop.env, stdio: 'ignore', detached: true });
  await delay(START_UP_MS);
  const before = processorMilliseconds(child.pid);
  if (before === 0) throw new Error('The app is not running');
  await delay(IDLE_SECONDS * 1000);
  const used = processorMilliseconds(child.pid) - before;
  child.kill('SIGKILL');
  await once(child, 'exit');
  return used;
}
