import { spawnSync } from 'node:child_process';
import { fromRoot } from '../paths';
import { runtimePackages } from '../system-packages';

export const TEST_DESKTOP_PACKAGES = [
  ...runtimePackages(),
  'dbus-x11',
  'dunst',
  'fonts-dejavu-core',
  'gnome-keyring',
  'libsecret-tools',
  'openbox',
  'openssl',
  'trayer',
  'x11-utils',
  'x11-xkb-utils',
  'xclip',
  'xdotool',
  'xvfb',
];

/**
 * What to put before a command so that it runs as an ordinary user: for root, a user namespace.
 * Null if root cannot make one that works.
 */
export function ordinaryUserWrapper({
  writesCheckout,
}: {
  writesCheckout: boolean;
}): string[] | null {
  if (process.getuid?.() !== 0) return [];
  // D-Bus wants a user that exists, and `nobody` always does.
  const mapping = ['--map-user=nobody', '--map-group=65534'];
  // Chromium's sandbox needs a nested namespace, and the user must still reach the checkout.
  const trial = ['unshare', '--user', 'test', writesCheckout ? '-w' : '-r', fromRoot()];
  return spawnSync('unshare', [...mapping, ...trial]).status === 0 ? ['unshare', ...mapping] : null;
}
