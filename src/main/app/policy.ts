import { app } from 'electron';
import type { EngineLoader } from '../../policy/engine-loader';
import { loadPolicy, loadSystemPolicy } from '../../policy/load';
import type { PolicyInForce } from '../../shared/policy';

/** An installed app obeys IT's policy only; a checkout may try out a file. */
export function loadPolicyInForce(engineFor: EngineLoader): Promise<PolicyInForce> {
  const trialPath = app.isPackaged ? undefined : process.env.JU_PASSWORD_POLICY;
  return trialPath === undefined ? loadSystemPolicy(engineFor) : loadPolicy(trialPath, engineFor);
}
