import policy from '../../../assets/policy.json';
import type { Engine } from '../../../src/engine';
import { loadEngine } from '../../../src/policy/engine-loader';

export const engineFrom = (dataDirectory: string): Engine => loadEngine(policy, dataDirectory);

export function load(dataDirectory: string): (password: string) => unknown {
  const engine = engineFrom(dataDirectory);
  return (password) => engine.check({ password, kind: 'account' });
}
