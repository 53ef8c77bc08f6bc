import { existsSync } from 'node:fs';
import type { Checker } from '../library/check-result';
import { createEngineLoader, EngineDataError, type EngineLoader } from '../policy/engine-loader';
import { loadPolicy, loadSystemPolicy } from '../policy/load';
import type { Policy } from '../shared/policy';
import { CommandError } from './command-error';

export async function openEngine(
  policyPath: string | undefined,
  dataDirectory: string,
): Promise<Checker> {
  try {
    const engineFor = createEngineLoader(dataDirectory);
    const policy = await readPolicy(policyPath, engineFor);
    return { engine: engineFor(policy), policy };
  } catch (error) {
    throw error instanceof EngineDataError ? new CommandError(error.message) : error;
  }
}

/** For a command that judges no password, and so need not wait for the lexicon. */
export function openPolicy(policyPath: string | undefined, dataDirectory: string): Promise<Policy> {
  return readPolicy(policyPath, createEngineLoader(dataDirectory));
}

/** Unlike the app, a script has nobody to read a notice, so a refused policy file ends the run. */
async function readPolicy(
  policyPath: string | undefined,
  engineFor: EngineLoader,
): Promise<Policy> {
  const inForce = await (policyPath === undefined
    ? loadSystemPolicy(engineFor)
    : loadPolicy(policyPath, engineFor));
  if (inForce.origin === 'refused-registry') {
    throw new CommandError(
      `The policy in ${inForce.path} was refused.\n${inForce.problem.message}`,
    );
  }
  if (inForce.origin === 'refused-file') {
    // A path is repeated only once it has proved to be one, and so not a misplaced password.
    const file = existsSync(inForce.path) ? `The policy file ${inForce.path}` : 'The policy file';
    throw new CommandError(`${file} was refused.\n${inForce.problem.message}`);
  }
  if (inForce.origin === 'built-in' && policyPath !== undefined) {
    throw new CommandError('The policy file given with --policy does not exist.');
  }
  return inForce.policy;
}
