import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CommandError } from '../src/cli/command-error';
import { fromRoot } from './paths';

/** Runs a dependency's command through Node itself, which needs no shell on Windows either. */
export function runTool(
  packageName: string,
  command: string,
  args: string[],
  wrapper: string[] = [],
): void {
  const folder = fromRoot('node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as {
    bin: Record<string, string>;
  };
  const [program, ...rest] = [...wrapper, process.execPath, `${folder}/${String(bin[command])}`];
  const { status } = spawnSync(program, [...rest, ...args], {
    cwd: fromRoot(),
    stdio: 'inherit',
  });
  if (status !== 0) throw new CommandError(`${command} failed.`);
}

/**
 * Every suite calls this when the machine cannot run it. That prints a banner, or fails the script
 * if JU_PASSWORD_REQUIRE_SUITES is set, as it is in .ci/run.
 */
export function sayNotRun(suite: string, reason: string): void {
  const message = `The ${suite} tests were NOT run: ${reason}.`;
  if (process.env.JU_PASSWORD_REQUIRE_SUITES) throw new CommandError(message);
  const rule = '!'.repeat(80);
  console.error(`${rule}\n${message}\n${rule}`);
}

/** Runs a script's body. A `CommandError` prints only its message; any other error, its stack. */
export async function runScript(script: () => Promise<void> | void): Promise<void> {
  try {
    await script();
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    console.error(error.message);
    // Once it has packed an app, electron-builder turns a mere `exitCode` into 0.
    process.exit(1);
  }
}
