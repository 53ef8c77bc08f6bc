import { existsSync } from 'node:fs';
import { log } from '../shared/log';
import type { Policy, PolicyInForce } from '../shared/policy';
import { BUILT_IN_POLICY, CAUTIOUS_POLICY } from './built-in';
import type { PolicyDocument } from './document';
import type { EngineLoader } from './engine-loader';
import { readPolicyFile, systemPolicyPath } from './file';
import { PolicyRefusal } from './refusal';
import { readRegistryPolicy, REGISTRY_PATH } from './registry';

/**
 * The policy that IT has set for this computer. One source applies, whole: on Windows the registry
 * if it holds any value, otherwise the file, otherwise the built-in policy.
 */
export async function loadSystemPolicy(engineFor: EngineLoader): Promise<PolicyInForce> {
  const filePath = systemPolicyPath();
  try {
    const document = process.platform === 'win32' ? await readRegistryPolicy() : undefined;
    if (document) {
      return {
        origin: 'registry',
        policy: await interpret(document, engineFor),
        path: REGISTRY_PATH,
        ...(existsSync(filePath) && { ignoredFile: filePath }),
      };
    }
  } catch (error) {
    return refused('refused-registry', REGISTRY_PATH, error);
  }
  return loadPolicy(filePath, engineFor);
}

/** The policy in this file, or the built-in one if there is no such file. */
export async function loadPolicy(path: string, engineFor: EngineLoader): Promise<PolicyInForce> {
  try {
    const bytes = await readPolicyFile(path);
    if (!bytes) return { origin: 'built-in', policy: BUILT_IN_POLICY };
    const { parsePolicyFile } = await import('./json');
    return { origin: 'file', policy: await interpret(parsePolicyFile(bytes), engineFor), path };
  } catch (error) {
    return refused('refused-file', path, error);
  }
}

/** Imported at need: a computer with no policy should not wait at start-up for the schema. */
async function interpret(document: PolicyDocument, engineFor: EngineLoader): Promise<Policy> {
  const { interpretPolicy } = await import('./interpreter');
  return interpretPolicy(document, engineFor);
}

/** A policy applies whole or not at all, so one fault puts the cautious policy in force. */
function refused(
  origin: 'refused-file' | 'refused-registry',
  path: string,
  error: unknown,
): PolicyInForce {
  if (!(error instanceof PolicyRefusal)) throw error;
  log(`policy.${origin}`, error.problem.code);
  return { origin, policy: CAUTIOUS_POLICY, path, problem: error.problem };
}
