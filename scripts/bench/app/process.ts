import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import type { Desktop } from '../../../test/e2e/support/desktop';

/** Starts the app in a new process group, whose id is the child's pid. */
export function startApp(
  desktop: Desktop,
  [executable, args]: [string, string[]],
): ChildProcessWithoutNullStreams {
  const child = spawn(executable, args, { env: desktop.env, detached: true });
  child.stdout.resume();
  child.stderr.resume();
  return child;
}

/** Kills the whole group. A process left behind would share pages with the next app, lowering its PSS. */
export async function stopApp(child: ChildProcessWithoutNullStreams): Promise<void> {
  if (child.pid === undefined) return;
  process.kill(-child.pid, 'SIGKILL');
  await once(child, 'exit');
  await delay(500);
}
