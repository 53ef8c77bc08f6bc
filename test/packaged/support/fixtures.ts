import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fromRoot } from '../../../scripts/paths';
import { test as base } from '../../e2e/support/fixtures';

interface Packaged {
  executable: string;
  resources: string;
}

const at = (executable: string): Packaged => ({
  executable,
  resources: join(dirname(executable), 'resources'),
});

/** The app from the .deb in dist/, or the installed one that JU_PASSWORD_INSTALLED names. */
export const test = base.extend<object, { packaged: Packaged }>({
  packaged: [
    async ({}, provide) => {
      const installed = process.env.JU_PASSWORD_INSTALLED;
      if (installed) return provide(at(realpathSync(installed)));

      const deb = readdirSync(fromRoot('dist')).find((name) => name.endsWith('.deb'));
      if (!deb) throw new Error('There is no .deb in dist/. Run `npm run dist` first.');
      // Outside the checkout, so that nothing missing can be found in its node_modules.
      const root = mkdtempSync(join(tmpdir(), 'ju-unpacked-'));
      execFileSync('dpkg-deb', ['--extract', fromRoot('dist', deb), root]);
      await provide(at(join(root, 'opt/ju-password-helper/ju-password-helper')));
      rmSync(root, { recursive: true });
    },
    { scope: 'worker' },
  ],
});

export { expect } from '@playwright/test';
