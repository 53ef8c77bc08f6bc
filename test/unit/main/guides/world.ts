import type { GuideContext } from '../../../../src/main/guides/context';
import { SecretRegistry } from '../../../../src/main/secrets/registry';
import type { Secret } from '../../../../src/main/secrets/secret';
import { DetailsStore } from '../../../../src/main/storage/keychain/details-store';
import { History } from '../../../../src/main/storage/keychain/history';
import { BUILT_IN_POLICY } from '../../../../src/policy/built-in';
import type { SecretRef } from '../../../../src/shared/guides';
import type { GuideEvent } from '../../../../src/shared/ipc';
import type { Policy } from '../../../../src/shared/policy';
import type { Verdict } from '../../../../src/shared/verdict';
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

type BareEvent = 'start' | 'next' | 'back' | 'refused' | 'cancel' | 'stay' | 'abandon';
export type Action = GuideEvent | BareEvent;

interface AnyGuide {
  send(event: GuideEvent): Promise<void>;
  secrets: Secret[];
  view: { password: SecretRef | null; verdict: Verdict | null };
}

export function controlsOf(guide: AnyGuide) {
  const reveal = (ref?: SecretRef | null) =>
    guide.secrets.find((secret) => secret.ref.id === ref?.id)?.reveal();
  return {
    reveal,
    password: () => reveal(guide.view.password),
    codes: () => guide.view.verdict?.findings.map(({ code }) => code),
    async send(...actions: Action[]) {
      for (const action of actions) {
        await guide.send(typeof action === 'string' ? { type: action } : action);
      }
    },
  };
}

export const CHOOSE: Action = { type: 'choose' };
export const yes = (remember = false): Action => ({ type: 'accepted', remember });
export const finish = (remember = false): Action => ({ type: 'finish', remember });
export const own = (password: string): Action[] => [
  { type: 'pick', source: 'own' },
  { type: 'choose', own: password },
];
