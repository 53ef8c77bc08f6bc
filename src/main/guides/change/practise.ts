import type { Secret } from '../../secrets/secret';
import { moveTo } from '../common/transition-helpers';
import { enterPortal } from '../common/portal';
import type { RunTransition } from './events';
import { roundOf } from './rounds';
import { judgeAttempt } from './slips';
import type { ChangeRun } from './state';

export function enterPractice(run: ChangeRun, password: Secret): RunTransition {
  return moveTo({ ...run, step: { name: 'practise', password, result: null } });
}

export function leavePractice(run: ChangeRun, password: Secret): RunTransition {
  if (!run.change) return enterPortal(run, password);
  return moveTo({ ...run, step: { name: 'after-care', password } });
}

/** A slip repeats the round. The whole password, typed right, ends the step. */
export function takeAttempt(run: ChangeRun, password: Secret, attempt: string): RunTransition {
  const index = run.rounds.get(password) ?? 0;
  const round = roundOf(password.reveal(), index);
  const result = judgeAttempt(round.text, attempt);
  if (result.correct && round.part === null) return leavePractice(run, password);
  const rounds = new Map(run.rounds).set(password, result.correct ? index + 1 : index);
  return moveTo({ ...run, rounds, step: { name: 'practise', password, result } });
}
