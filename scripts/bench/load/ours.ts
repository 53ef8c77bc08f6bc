import type { Engine } from '../../../src/engine';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import { loadEngine } from '../../../src/policy/engine-loader';

export const engineFrom = (dataDirectory: string): Engine =>
  loadEngine(BUILT_IN_POLICY, dataDirectory);

export function load(dataDirectory: string): (password: string) => unknown {
  const engine = engineFrom(dataDirectory);
  return (password) => engine.check({ password, kind: 'account' });
}
