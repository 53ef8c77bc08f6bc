import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../paths';

const NOT_COPIED = ['.git', 'dist', 'node_modules', 'playwright-report', 'test-results'];

/** Copies the project with its built lexicon, and installs the packages that Windows would get. */
export function copyCheckout(target: string): void {
  const lock = join(target, 'package-lock.json');
  const isInstalled =
    existsSync(join(target, 'node_modules/.package-lock.json')) &&
    readFileSync(lock).equals(readFileSync(fromRoot('package-lock.json')));

  for (const name of readdirSync(fromRoot()).filter((entry) => !NOT_COPIED.includes(entry))) {
    rmSync(join(target, name), { recursive: true, force: true });
    cpSync(fromRoot(name), join(target, name), { recursive: true });
  }
  if (isInstalled) return;

  const forWindows = ['--os=win32', '--cpu=x64', '--ignore-scripts'];
  const quickly = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['ci', '--prefix', target, ...forWindows, ...quickly], { stdio: 'inherit' });
}
