// npm runs this after `npm ci`, before `npm pack` and when it installs from a git URL.
// It is plain JavaScript because the build tools may not be there yet.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import process from 'node:process';

/** @type {(...args: string[]) => void} */
function npm(...args) {
  // All output goes to standard error, since scripts read the file name that `npm pack` prints.
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], { stdio: ['ignore', 2, 2] });
}

// A global install from git leaves out the build tools (github.com/npm/cli/issues/8440).
if (!existsSync('node_modules/tsx')) {
  npm('ci', '--global=false', '--include=dev', '--ignore-scripts');
}

npm('run', 'build', '--global=false');

// Such an install also links to npm's temporary clone, and then deletes the clone
// (github.com/npm/cli/issues/3692). npm runs this script twice, and the second run replaces the
// link with a copy.
const { env } = process;
const isGlobalLink = env.npm_config_global === 'true' && env.npm_config_install_links !== 'true';
if (isGlobalLink && !env._PACOTE_NO_PREPARE_ && basename(process.cwd()).startsWith('git-clone')) {
  npm('install', '--global', '--install-links', '--ignore-scripts', '.');
}
