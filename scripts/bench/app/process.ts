import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import type { Desktop } from '../../../test/e2e/support/desktop';

/** In a process group of its own, whose number is the child's. */
export function startApp(
  desktop: Desktop,
  [executable, args]: [string, string[]],
): ChildProcessWithoutNullStreams {
  const child = spawn(executable, args, { env: desktop.env, detached: true });
  child.stdout.resume();
  child.stderr.resume();
  return child;
}

/** The whole group: a process left behind would share the next app's memory, and halve its PSS. */
export async function stopApp(child: ChildProcessWithoutNullStreams): Promise<void> {
  if (child.pid === undefined) return;
  process.kill(-child.pid, 'SIGKILL');
  await once(child, 'exit');
  await delay(500);
}
