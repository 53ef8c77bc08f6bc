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

/** Chromium has no sandbox for root, but in a user namespace root can be an ordinary user. */
export function asOrdinaryUser({ writesCheckout }: { writesCheckout: boolean }): string[] {
  if (process.getuid?.() !== 0) return [];
  // D-Bus wants a user that exists, and `nobody` always does.
  const mapping = ['--map-user=nobody', '--map-group=65534'];
  // The sandbox needs a namespace inside that one, and root's power over others' files is gone.
  const trial = ['unshare', '--user', 'test', writesCheckout ? '-w' : '-r', fromRoot()];
  return spawnSync('unshare', [...mapping, ...trial]).status === 0 ? ['unshare', ...mapping] : [];
}
