#!/usr/bin/env tsx
// electron-builder downloads fpm to make a .deb. This takes the same arguments and calls dpkg-deb,
// so that a package built offline has the files, scripts and dependencies of a release.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const TEXT = { type: 'string', default: '' } as const;
const LIST = { type: 'string', multiple: true } as const;

const { values, positionals: placements } = parseArgs({
  allowPositionals: true,
  options: {
    'input-type': { ...TEXT, short: 's' },
    'output-type': { ...TEXT, short: 't' },
    depends: { ...LIST, short: 'd' },
    force: { type: 'boolean' },
    'after-install': TEXT,
    'after-remove': TEXT,
    'deb-compression': TEXT,
    'deb-priority': TEXT,
    'deb-recommends': LIST,
    architecture: TEXT,
    category: TEXT,
    description: TEXT,
    iteration: TEXT,
    license: TEXT,
    maintainer: TEXT,
    name: TEXT,
    package: TEXT,
    url: TEXT,
    vendor: TEXT,
    version: TEXT,
  },
});

const control = {
  Package: values.name,
  Version: values.version,
  Architecture: values.architecture,
  Maintainer: values.maintainer,
  Depends: values.depends?.join(', '),
  Recommends: values['deb-recommends']?.join(', '),
  Section: values.category,
  Priority: values['deb-priority'],
  Description: values.description,
};

const root = mkdtempSync(join(tmpdir(), 'ju-deb-'));
try {
  for (const placement of placements) {
    const split = placement.lastIndexOf('=');
    cpSync(placement.slice(0, split), join(root, placement.slice(split + 1)), { recursive: true });
  }
  const scripts = { postinst: values['after-install'], postrm: values['after-remove'] };
  for (const [name, source] of Object.entries(scripts)) {
    cpSync(source, join(root, 'DEBIAN', name));
    chmodSync(join(root, 'DEBIAN', name), 0o755);
  }
  const fields = Object.entries(control).map(([field, value = '']) => `${field}: ${value}\n`);
  writeFileSync(join(root, 'DEBIAN/control'), fields.join(''));
  execFileSync('chmod', ['-R', 'a+rX,go-w', root]);
  // The fastest compression: xz would take minutes, which a package for testing is not worth.
  const args = ['--build', '--root-owner-group', '-Zgzip', '-z1', root, values.package];
  execFileSync('dpkg-deb', args, { stdio: 'inherit' });
} finally {
  rmSync(root, { recursive: true, force: true });
}
