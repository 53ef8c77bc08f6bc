import { expect } from 'vitest';
import { ChangeGuide } from '../../../../../src/main/guides/change';
import type { ChangeReason } from '../../../../../src/shared/change';
import type { SecretRef } from '../../../../../src/shared/guides';
import type { ChangeRequest } from '../../../../../src/shared/ipc';
import type { Policy } from '../../../../../src/shared/policy';
import { accountOf, type AccountType } from '../../../../../src/shared/settings';
import { newWorld } from '../world';

/** A request, or just its type. `show` is the card's button, and `start` a routine start. */
export type Action = ChangeRequest | ChangeRequest['type'] | 'show';

export const STEPS = ['choose', 'practise', 'portal', 'devices'] as const;
const WALK: Action[][] = [['start'], ['show', 'choose'], ['skip'], ['accepted']];

export const start = (reason: ChangeReason): Action => ({ type: 'start', reason });
export const fingerprint = (isWanted: boolean): Action => ({ type: 'fingerprint', isWanted });
export const own = (password: string): Action[] => [
  { type: 'pick', source: 'own' },
  { type: 'choose', own: password },
];

export function newGuide(policy?: Partial<Policy>) {
  const world = newWorld(policy);
  const { secrets, settings } = world;
  const guide = new ChangeGuide(world.context);
  const reveal = (ref?: SecretRef | null) => (ref ? secrets.find(ref.id)?.reveal() : undefined);
  return {
    ...world,
    guide,
    reveal,
    password: () => reveal(guide.view.password),
    earlier: () => secrets.earlier.map(({ password }) => reveal(password)),
    codes: () => guide.view.verdict?.findings.map(({ code }) => code),
    account: (type: AccountType = 'staff') => accountOf(settings.value, type),
    async send(...actions: Action[]) {
      for (const action of actions) {
        if (action === 'show') secrets.expose(secrets.find(guide.view.password!.id)!, 'shown');
        else if (action === 'start') await guide.send({ type: 'start', reason: 'routine' });
        else
          await guide.send(
            (typeof action === 'string' ? { type: action } : action) as ChangeRequest,
          );
      }
    },
  };
}

/** A change guide that has been walked up to `step`. */
export async function at(step: (typeof STEPS)[number], policy?: Partial<Policy>) {
  const walked = newGuide(policy);
  await walked.send(...WALK.slice(0, STEPS.indexOf(step) + 1).flat());
  expect(walked.guide.view.step).toBe(step);
  return walked;
}
