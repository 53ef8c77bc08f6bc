#!/usr/bin/env node
import { resolve } from 'node:path';
import { version } from '../../package.json';
import type { EngineWithPolicy } from '../library/check-result';
import { EngineDataError } from '../policy/engine-data-error';
import { createEngineLoader } from '../policy/engine-loader';
import { parseCommand } from './arguments';
import { check } from './check';
import { describeFailure } from './command-error';
import { ExitStatus } from './exit-status';
import { generate } from './generate';
import { HELP } from './help';
import { openPolicy } from './open-policy';
import { print } from './output';
import { printPolicy } from './policy';

const appFolder = resolve(import.meta.dirname, '../..');
const engineFor = createEngineLoader(resolve(appFolder, 'out/data'));

async function openEngine(policyPath: string | undefined): Promise<EngineWithPolicy> {
  const { policy } = await openPolicy(policyPath, engineFor);
  return { engine: engineFor(policy), policy };
}

async function run(args: string[]): Promise<number> {
  const command = parseCommand(args);
  switch (command.name) {
    case 'start':
      return (await import('./launch/start-app')).startApp(appFolder, command.flags);
    case 'check':
      return check(command, await openEngine(command.policyPath));
    case 'generate':
      await generate(command, await openEngine(command.policyPath));
      return ExitStatus.passed;
    case 'eduroam': {
      const { policy } = await openPolicy(command.policyPath, engineFor);
      if (command.action === 'check') {
        return (await import('./eduroam-check')).checkEduroam(command, policy);
      }
      await (await import('./eduroam-policy')).printEduroamPolicy(command, policy);
      return ExitStatus.passed;
    }
    case 'policy':
      await printPolicy(await openPolicy(command.policyPath, engineFor));
      return ExitStatus.passed;
    case 'help':
    case 'version':
      await print(`${command.name === 'help' ? HELP : version}\n`);
      return ExitStatus.passed;
  }
}

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error(
      `ju-password: ${error instanceof EngineDataError ? error.message : describeFailure(error)}`,
    );
    process.exitCode = ExitStatus.error;
  },
);
