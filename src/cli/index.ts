#!/usr/bin/env node
import { resolve } from 'node:path';
import { version } from '../../package.json';
import { HELP, parseCommand } from './arguments';
import { check } from './check';
import { describeFailure } from './command-error';
import { ExitStatus } from './exit-status';
import { generate } from './generate';
import { openEngine, openPolicy } from './open-engine';
import { print } from './output';

const appFolder = resolve(import.meta.dirname, '../..');
const dataDirectory = resolve(appFolder, 'out/data');

async function run(args: string[]): Promise<number> {
  const command = parseCommand(args);
  switch (command.name) {
    case 'start':
      return (await import('./launch/start-app')).startApp(appFolder);
    case 'check':
      return check(command, await openEngine(command.policyPath, dataDirectory));
    case 'generate':
      await generate(command, await openEngine(command.policyPath, dataDirectory));
      return ExitStatus.passed;
    case 'eduroam': {
      const { checkEduroam } = await import('./eduroam');
      return checkEduroam(command, await openPolicy(command.policyPath, dataDirectory));
    }
    case 'help':
    case 'version':
      await print(`${command.name === 'help' ? HELP : version}\n`);
      return ExitStatus.passed;
  }
}

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error(`ju-password: ${describeFailure(error)}`);
    process.exitCode = ExitStatus.error;
  },
);
