import type { EduroamToDo, Occasion } from '../../../shared/eduroam';
import { adopt, ensureCandidate, propose } from '../common/choosing';
import { andThen, moveTo, withRun, type Transition } from '../common/transition-helpers';
import { newRun } from '../common/state';
import { commonTransition } from '../common/transition';
import { accept, finish, keep, keptUpdated, postpone, takeBackYes, tick } from './after-portal';
import { advanceToPortal } from './before-portal';
import type { EduroamEffect, EduroamEvent } from './events';
import { INITIAL_STATE, type EduroamGuideState as State, type EduroamRun } from './state';

type GuideTransition = Transition<State, EduroamEffect>;

/** Pure. docs/guides.md has the diagram. */
export function transition(state: State, event: EduroamEvent): GuideTransition {
  const { run } = state;
  switch (event.type) {
    case 'start':
      if (run) return moveTo(state);
      return withRun({ ...state, finished: null }, ensureCandidate(begin(event.occasion)));
    case 'propose': {
      const present = run ?? begin(null);
      const choice = { ...present.choice, other: event.account ?? present.choice.other };
      const proposed = propose({ ...present, choice }, event.candidate);
      return withRun({ ...state, finished: null }, moveTo(proposed));
    }
    case 'switch':
      if (run?.question?.type !== 'switch') return moveTo(state);
      return withRun(state, moveTo(adopt(run, run.question.candidate)));
    case 'choose':
    case 'compare':
    case 'judged':
    case 'occasion':
    case 'next':
    case 'back':
      return run ? withRun(state, advanceToPortal(run, event)) : moveTo(state);

    case 'accepted':
      return accept(state, event.remember);
    case 'refused':
      return andThen(takeBackYes(state), (next) => commonTransition(next, event));
    case 'keep':
      return keep(state, event.isWanted);
    case 'kept-updated':
      return keptUpdated(state, event.request, event.fault);
    case 'kept-removed':
      return moveTo({ ...state, keep: INITIAL_STATE.keep });
    case 'device-done':
      return tick(state, event.target);
    case 'computer-ready': {
      // A login that began before the new password was confirmed used the old one, and does not
      // count.
      const isOutdated = run !== null && run.accepted !== event.newPassword;
      return isOutdated ? moveTo(state) : tick(state, 'computer');
    }
    case 'finish':
      return finish(state, event.isConfirmed);
    case 'postpone':
      return postpone(state);
    case 'dismiss':
      return dismiss(state, event.toDo);

    case 'stay':
      return commonTransition({ ...state, run: run && withoutFinishQuestion(run) }, event);
    case 'failed':
      if (event.request === state.keep.request)
        return keptUpdated(state, event.request, 'no-answer');
      return commonTransition(state, event);
    default:
      return commonTransition(state, event);
  }
}

function begin(occasion: Occasion | null): EduroamRun {
  const own = { occasion, wasToldOfSettings: false, wasTooAlike: false, accepted: null };
  return { ...newRun('eduroam'), ...own };
}

function withoutFinishQuestion(run: EduroamRun): EduroamRun {
  const { step } = run;
  return step.name === 'devices' ? { ...run, step: { ...step, isAskingToFinish: false } } : run;
}

function dismiss(state: State, toDo: EduroamToDo): GuideTransition {
  switch (toDo) {
    case 'finished':
      return moveTo({ ...state, finished: null });
    case 'keychain':
      return moveTo('fault' in state.keep.status ? { ...state, keep: INITIAL_STATE.keep } : state);
    case 'cut-short':
      if (state.run) return moveTo(state);
      return moveTo({ ...state, dropped: null }, { type: 'mark-under-way', isUnderWay: false });
    case 'devices':
      if (state.run) return moveTo(state);
      return moveTo({ ...state, dropped: null }, { type: 'set-device-list', list: null });
  }
}
