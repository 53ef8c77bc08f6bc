import type { Policy } from '../shared/policy';
import { refuseContradictions, refuseIfUnsatisfiable, refusePublicSuffixes } from './consistency';
import type { PolicyDocument } from './document';
import type { EngineLoader } from './engine-loader';
import { readFields } from './fields';
import { refuseUnusableNetwork } from './network';
import { overlay } from './overlay';

/**
 * Validates IT's settings, from any source, and makes a policy of them.
 * @throws PolicyRefusal for the first fault.
 */
export function interpretPolicy(document: PolicyDocument, engineFor: EngineLoader): Policy {
  const file = readFields(document);
  const policy = overlay(file);
  const draft = { policy, file, document };
  refuseContradictions(draft);
  refusePublicSuffixes(draft);
  refuseUnusableNetwork(policy.wifi, document);
  refuseIfUnsatisfiable(draft, engineFor(policy));
  return policy;
}

/** The same for an object with a policy file's fields, such as a `Policy`. */
export function policyFromObject(value: unknown, engineFor: EngineLoader): Policy {
  return interpretPolicy({ value }, engineFor);
}
