import type { Engine } from '../../../engine';
import type { PolicyInForce } from '../../../shared/policy';
import type { SelfTestResult } from '../../../shared/self-test';

/** On every list of common passwords, so no policy can let it pass. */
const KNOWN_BAD = 'Password1234567!';

/** The policy was accepted, and the checker and the generator work under it. */
export function checkPolicy(policyInForce: PolicyInForce, engine: () => Engine): SelfTestResult {
  if ('problem' in policyInForce)
    return { reason: 'policy-refused', codes: [policyInForce.problem.code] };
  const loaded = engine();
  const passes = (password: string): boolean => loaded.check({ password, kind: 'account' }).ok;
  const { password } = loaded.generate(loaded.defaults('complex', 'en'));
  if (!passes(password) || passes(KNOWN_BAD)) return { reason: 'policy-not-applied' };
  return { reason: policyInForce.origin === 'built-in' ? 'policy-built-in' : 'policy-from-it' };
}
