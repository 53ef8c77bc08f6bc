import type { EffectResult, CommonEffect, CommonEvent } from './events';
import { advanceChoice, withDrawn } from './choosing';
import { advancePortal } from './portal';
import { isAwaited, moveTo, withRun, type Transition } from './transition-helpers';
import { passwordOf, type GuideState, type Run } from './state';

/** The events that mean the same in every guide. A guide passes on those it has no case for. */
export function commonTransition<State extends GuideState>(
  state: State,
  event: CommonEvent,
): Transition<State, CommonEffect> {
  const { run } = state;
  if (!run) return moveTo(state);
  const ended = { ...state, run: null };
  const isAtRisk = run.tried.length > 0;
  const forgetTried: CommonEffect = { type: 'forget', passwords: run.tried };

  switch (event.type) {
    case 'cancel':
      return moveTo(isAtRisk ? { ...state, run: { ...run, question: { type: 'cancel' } } } : ended);
    case 'abandon':
      if (run.question?.type !== 'cancel') return moveTo(state);
      return moveTo<State, CommonEffect>(ended, forgetTried, {
        type: 'mark-under-way',
        isUnderWay: false,
      });
    case 'idle':
      // The under-way mark stays, so that Home goes on saying that the change was cut short.
      return moveTo(
        { ...ended, dropped: isAtRisk ? 'after-portal' : 'before-portal' },
        forgetTried,
      );
    case 'clear':
      return moveTo(isAtRisk ? state : ended);
    default:
      return withRun(state, advanceRun(run, event));
  }
}

function advanceRun(
  run: Run,
  event: Exclude<CommonEvent, { type: 'cancel' | 'abandon' | 'idle' | 'clear' }>,
): Transition<Run, CommonEffect> {
  const isLate = (answer: EffectResult): boolean => !isAwaited(run, answer);
  switch (event.type) {
    case 'stay':
      return moveTo({ ...run, question: null });
    case 'seen':
      if (event.secret !== passwordOf(run)) return moveTo(run);
      return moveTo({ ...run, choice: { ...run.choice, seen: event.secret } });
    case 'failed':
      return moveTo(isLate(event) ? run : { ...run, pending: null, hasFailed: true });
    case 'drawn':
      return moveTo(isLate(event) ? run : withDrawn(run, event.candidate));
    case 'pick':
    case 'another':
    case 'swap':
      return advanceChoice(run, event);
    case 'open-portal':
    case 'portal-opened':
    case 'refused':
    case 'retry':
      return advancePortal(run, event);
  }
}
