import policy from '../../../assets/policy.json';
import type { Engine } from '../../../src/main/policy';
import { loadEngine } from '../../../src/main/storage/engine-data';

export const engineFrom = (dataDirectory: string): Engine => loadEngine(policy, dataDirectory);

export function load(dataDirectory: string): (password: string) => unknown {
  const engine = engineFrom(dataDirectory);
  return (password) => engine.check({ password, kind: 'account' });
}
