import policy from '../../../assets/policy.json';
import { loadEngine } from '../../../src/main/storage/engine-data';

export function load(dataDirectory: string): (password: string) => unknown {
  const engine = loadEngine(policy, dataDirectory);
  return (password) => engine.check({ password, kind: 'account' });
}
