import type { Secret } from '../../secrets/secret';
import { backToChoice } from '../common/choosing';
import { andThen, moveTo } from '../common/transition-helpers';
import { enterPortal } from '../common/portal';
import { checkCandidate, takeVerdict } from './choose';
import type { ChangeEffect, RunTransition, StepEvent } from './events';
import { enterPractice, leavePractice, takeAttempt } from './practise';
import type { Change, ChangeRun } from './state';

/** What each step does with an event. One that does not fit the step changes nothing. */
export function advanceStep(run: ChangeRun, event: StepEvent): RunTransition {
  const { step, change } = run;
  if (event.type === 'back') return goBack(run);
  switch (step.name) {
    case 'choose':
      if (event.type === 'choose') return checkCandidate(run, event);
      if (event.type === 'checked') return takeVerdict(run, event);
      break;
    case 'practise':
      if (event.type === 'practise') return takeAttempt(run, step.password, event.text);
      if (event.type === 'skip') return leavePractice(run, step.password);
      break;
    case 'portal':
    case 'account':
      if (event.type === 'accepted') {
        const { password } = step;
        const { account, wantsFingerprint } = event;
        if (account) return accept(run, { password, account, wantsFingerprint });
        return moveTo({ ...run, step: { name: 'account', password } });
      }
      break;
    case 'after-care':
      if (event.type === 'after-care' && change) {
        const next: ChangeRun = { ...run, step: { name: 'devices', password: step.password } };
        if (!event.isDone) return moveTo(next);
        return moveTo(next, { type: 'close-after-care', account: change.account });
      }
      break;
    case 'devices':
      if (event.type === 'fingerprint' && change) {
        const type = event.isWanted ? 'save-fingerprint' : 'remove-fingerprint';
        return moveTo<ChangeRun, ChangeEffect>(
          { ...run, change: { ...change, wantsFingerprint: event.isWanted } },
          { type, password: change.password },
        );
      }
  }
  return moveTo(run);
}

function accept(run: ChangeRun, change: Change): RunTransition {
  const { password, account } = change;
  const { isGivenAway } = run;
  const effects: ChangeEffect[] = [{ type: 'record-change', account, isGivenAway }];
  if (change.wantsFingerprint) effects.push({ type: 'save-fingerprint', password });
  return andThen<ChangeRun, ChangeEffect>({ state: { ...run, change }, effects }, (changed) =>
    isGivenAway
      ? enterPractice(changed, password)
      : moveTo({ ...changed, step: { name: 'devices', password } }),
  );
}

function goBack(run: ChangeRun): RunTransition {
  const { step, change, isGivenAway } = run;
  switch (step.name) {
    case 'choose':
      return moveTo(run);
    case 'practise':
      return change ? undoYes(run, step.password) : moveTo(backToChoice(run));
    case 'portal':
      return isGivenAway ? moveTo(backToChoice(run)) : enterPractice(run, step.password);
    case 'account':
      return enterPortal(run, step.password);
    case 'after-care':
      return enterPractice(run, step.password);
    case 'devices':
      if (!isGivenAway) return undoYes(run, step.password);
      return moveTo({ ...run, step: { name: 'after-care', password: step.password } });
  }
}

/** Going back past the confirmation undoes what it recorded, and the portal step asks again. */
function undoYes(run: ChangeRun, password: Secret): RunTransition {
  const undone = moveTo<ChangeRun, ChangeEffect>(
    { ...run, change: null },
    { type: 'undo-change' },
    { type: 'remove-fingerprint', password },
  );
  return andThen(undone, (before) => enterPortal(before, password));
}
