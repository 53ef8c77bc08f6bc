import type { Secret } from '../../secrets/secret';
import { backToChoice, drawCandidate, withCandidate } from '../common/choosing';
import { isAwaited, moveTo, request, type Transition } from '../common/transition-helpers';
import { enterPortal } from '../common/portal';
import { candidateOf } from '../common/state';
import type { EduroamEffect, EduroamEvent } from './events';
import type { EduroamRun, Situation } from './state';

type RunTransition = Transition<EduroamRun, EduroamEffect>;
export type StepEvent = Extract<
  EduroamEvent,
  { type: 'choose' | 'compare' | 'judged' | 'occasion' | 'next' | 'back' }
>;

/** The way from the choose step to the portal, and back. */
export function advanceToPortal(run: EduroamRun, event: StepEvent): RunTransition {
  const { step } = run;
  switch (event.type) {
    case 'choose':
      return step.name === 'choose' ? judge(withTyped(run, event.own), event.account) : moveTo(run);
    case 'compare': {
      const canCompare = step.name === 'distinct' && (event.account ?? run.choice.other);
      return canCompare ? judge(run, event.account) : moveTo(run);
    }
    case 'judged':
      return isAwaited(run, event) ? afterVerdict({ ...run, pending: null }, event) : moveTo(run);
    case 'occasion':
      if (step.name !== 'occasion') return moveTo(run);
      return approach({ ...run, occasion: event.occasion }, step.password, step.situation);
    case 'next':
      return step.name === 'settings' ? enterPortal(run, step.password) : moveTo(run);
    case 'back':
      if (step.name === 'devices') return enterPortal(run, step.password);
      return moveTo(step.name === 'choose' ? run : backToChoice(run));
  }
}

function withTyped(run: EduroamRun, own?: Secret): EduroamRun {
  const held = candidateOf(run)?.secret;
  if (run.pending || run.choice.source !== 'own' || !own || held?.isAmong([own])) return run;
  return withCandidate(run, { source: 'own', secret: own, verdict: null });
}

function judge(run: EduroamRun, typedAccount?: Secret): RunTransition {
  const candidate = candidateOf(run);
  if (!candidate || run.pending) return moveTo(run);
  const account = typedAccount ?? run.choice.other;
  const choice = { ...run.choice, other: account };
  return request({ ...run, choice, wasTooAlike: false }, { type: 'judge', candidate, account });
}

function afterVerdict(
  judging: EduroamRun,
  { candidate, situation }: Extract<StepEvent, { type: 'judged' }>,
): RunTransition {
  const run = withCandidate(judging, candidate);
  const { source, secret: password, verdict } = candidate;
  if (!verdict?.ok) {
    const isTooAlike = verdict?.findings.some(({ code }) => code === 'like-other-password');
    if (source !== 'own' && isTooAlike) return drawCandidate({ ...run, wasTooAlike: true });
    return moveTo(backToChoice(run));
  }
  // Only a generated password is certain not to be derived from the account password.
  if (source === 'own' && run.step.name === 'choose') {
    return moveTo({ ...run, step: { name: 'distinct', password } });
  }
  return approach(run, password, situation);
}

/** Goes to the portal, by way of whatever must be asked or said first. */
function approach(run: EduroamRun, password: Secret, situation: Situation): RunTransition {
  const occasion = run.occasion ?? (situation.isReturning ? 'changed' : null);
  if (!occasion) return moveTo({ ...run, step: { name: 'occasion', password, situation } });

  // A device that is already on eduroam needs only the password.
  const needsSettings = occasion === 'first' || situation.needsProfile;
  if (situation.hasSettings || !needsSettings || run.wasToldOfSettings) {
    return enterPortal({ ...run, occasion }, password);
  }
  return moveTo({
    ...run,
    occasion,
    wasToldOfSettings: true,
    step: { name: 'settings', password },
  });
}
