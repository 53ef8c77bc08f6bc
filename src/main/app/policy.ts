import { app } from 'electron';
import type { EngineLoader } from '../../policy/engine-loader';
import { loadPolicy, loadSystemPolicy } from '../../policy/load';
import type { PolicyInForce } from '../../shared/policy';

/** A packaged app loads only IT's policy. Unpackaged, JU_PASSWORD_POLICY may name a file to try. */
export function loadPolicyInForce(engineFor: EngineLoader): Promise<PolicyInForce> {
  const trialPath = app.isPackaged ? undefined : process.env.JU_PASSWORD_POLICY;
  return trialPath === undefined ? loadSystemPolicy(engineFor) : loadPolicy(trialPath, engineFor);
}
