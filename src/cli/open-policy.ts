import { existsSync } from 'node:fs';
import type { EngineLoader } from '../policy/engine-loader';
import { loadPolicy, loadSystemPolicy } from '../policy/load';
import type { PolicyInForce } from '../shared/policy';
import { CommandError } from './command-error';

export type AcceptedPolicy = Exclude<PolicyInForce, { problem: unknown }>;

/** Unlike the app, a script has nobody to read a banner, so a refused policy ends the run. */
export async function openPolicy(
  policyPath: string | undefined,
  engineFor: EngineLoader,
): Promise<AcceptedPolicy> {
  const inForce = await (policyPath === undefined
    ? loadSystemPolicy(engineFor)
    : loadPolicy(policyPath, engineFor));
  if ('problem' in inForce) {
    const { origin, path, problem } = inForce;
    // The path is printed only if the file exists, since otherwise it might be a misplaced
    // password.
    const file = existsSync(path) ? `The policy file ${path}` : 'The policy file';
    const source = origin === 'refused-registry' ? `The policy in ${path}` : file;
    throw new CommandError(`${source} was refused.\n${problem.message}`);
  }
  if (inForce.origin === 'built-in' && policyPath !== undefined) {
    throw new CommandError('The policy file given with --policy does not exist.');
  }
  return inForce;
}
