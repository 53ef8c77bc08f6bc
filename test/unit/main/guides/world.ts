import type { GuideContext } from '../../../../src/main/guides/context';
import { SecretRegistry } from '../../../../src/main/secrets/registry';
import { DetailsStore } from '../../../../src/main/storage/keychain/details-store';
import { History } from '../../../../src/main/storage/keychain/history';
import { BUILT_IN_POLICY } from '../../../../src/policy/built-in';
import type { Policy } from '../../../../src/shared/policy';
import { engine as builtInEngine, engineWith } from '../../engine/engine';
import { newProfile, quickFingerprint } from '../storage/profile';

export { GOOD, GOOD_EDUROAM } from '../../engine/engine';
export const ALSO_GOOD = 'Bn4zLc8yHd3s';
export const CUT_FROM_GOOD = 'Qp2vR5z';

/** What a guide works with: the real engine, seeded, and the real stores, over a keychain in memory. */
export function newWorld(changes?: Partial<Policy>) {
  const policy = { ...BUILT_IN_POLICY, ...changes };
  const engine = changes ? engineWith(changes) : builtInEngine;
  const profile = newProfile();
  const { records, settings, onChange } = profile.start(policy);
  const uptime = { ms: 0 };
  const context: GuideContext = {
    policy,
    engine: () => engine,
    language: () => 'en',
    details: new DetailsStore(records.details, onChange),
    history: new History(records.history, policy, quickFingerprint),
    savedEduroam: records.eduroam,
    settings,
    secrets: new SecretRegistry(onChange),
    clock: () => uptime.ms,
    openPortal: () => Promise.resolve(true),
    onChange,
  };
  return { ...profile, ...context, context, uptime };
}
