import { runScript, runTool, sayNotRun } from '../run';
import { ensureSystemPackages } from '../system-packages';
import { unpackDebianPackages } from './debian-packages';
import { namespaceObstacle, NAMESPACES } from './namespaces';

const PROGRAMS = [
  'samba',
  'samba-ad-provision',
  'samba-common',
  'samba-common-bin',
  'samba-dsdb-modules',
  'samba-libs',
  'samba-vfs-modules',
  'tdb-tools',
];

/** Lays Samba over /usr, and makes /usr writable for the test's install. All of it ends with the run. */
const SET_UP = `
  mount -t tmpfs tmpfs /run && mkdir /run/usr /run/work
  mount -t overlay overlay -o "lowerdir=$0/usr:/usr,upperdir=/run/usr,workdir=/run/work" /usr
  mount -t tmpfs tmpfs /var/log
  JU_PASSWORD_IN_NAMESPACES=true exec "$@"`;

await runScript(() => {
  const reason = namespaceObstacle();
  if (reason !== null) {
    sayNotRun('Samba', reason);
    return;
  }
  ensureSystemPackages(['mount', 'python3', 'util-linux']);
  const packages = unpackDebianPackages('samba-packages', PROGRAMS);
  const inNamespaces = ['unshare', ...NAMESPACES, 'sh', '-ec', SET_UP, packages];
  runTool('vitest', 'vitest', ['run', '--config', 'test/samba/vitest.config.ts'], inNamespaces);
});
