import { spawnSync } from 'node:child_process';

/** For `unshare`: a network, mounts and processes of its own, which all end with the command. */
export const NAMESPACES = '--net --mount --pid --uts --ipc --fork --kill-child --mount-proc'.split(
  ' ',
);

/** Why tests that need such namespaces cannot run on this machine, or null if they can. */
export function namespaceObstacle(): string | null {
  if (process.platform !== 'linux') return 'they need Linux';
  if (process.getuid?.() !== 0) return 'only root can make their namespaces';
  const trial = 'mount -t tmpfs tmpfs /run && mount -t overlay overlay -o lowerdir=/run:/etc /etc';
  const { status, stderr } = spawnSync('unshare', [...NAMESPACES, 'sh', '-c', trial]);
  return status === 0 ? null : `this machine cannot make namespaces (${String(stderr).trim()})`;
}
