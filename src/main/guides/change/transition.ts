import type { ChangeReason } from '../../../shared/change';
import { adopt, backToChoice, drawCandidate, ensureCandidate, propose } from '../common/choosing';
import type { CommonEvent } from '../common/events';
import { andThen, isAwaited, moveTo, withRun, type Transition } from '../common/transition-helpers';
import { enterPortal } from '../common/portal';
import { isPortalStep, newRun, type Candidate } from '../common/state';
import { commonTransition } from '../common/transition';
import { checkCandidate } from './choose';
import type { ChangeEffect, ChangeEvent, FirstSource, RunTransition, StepEvent } from './events';
import { isPreparing, type ChangeGuideState, type ChangeRun } from './state';
import { advanceStep } from './steps';

type GuideTransition = Transition<ChangeGuideState, ChangeEffect>;

/** The change guide. docs/guides.md has the diagram. */
export function transition(state: ChangeGuideState, event: ChangeEvent): GuideTransition {
  const next = route(state, event);
  const entersPortal = next.effects.some(({ type }) => type === 'expose-to-portal');
  if (!entersPortal || !next.state.run?.isGivenAway) return next;
  return { ...next, effects: [...next.effects, { type: 'mark-given-away' }] };
}

function route(state: ChangeGuideState, event: ChangeEvent): GuideTransition {
  const { run } = state;
  switch (event.type) {
    case 'start':
      return start(state, event.reason, event.source);
    case 'propose': {
      const present = run ?? newChangeRun('own');
      const choice = { ...present.choice, other: event.other ?? present.choice.other };
      const next = propose({ ...present, choice }, event.candidate);
      return withRun(state, next.step.name === 'choose' ? checkIfTyped(next) : moveTo(next));
    }
    case 'switch':
      return run?.question?.type === 'switch'
        ? switchTo(state, run, run.question.candidate)
        : moveTo(state);
    case 'finish':
      return run?.step.name === 'devices' ? finish(state) : moveTo(state);
    case 'dismiss':
      return moveTo({ ...state, done: null, dropped: null, fingerprint: { status: 'none' } });
    case 'fingerprinted':
      return moveTo({ ...state, fingerprint: event.state });
    case 'accepted':
      if (!run || run.change) return moveTo(state);
      // Clears the previous change's outcome, so that it is not shown as this one's.
      return advance({ ...state, done: null, fingerprint: { status: 'none' } }, run, event);
    case 'choose':
    case 'checked':
    case 'practise':
    case 'skip':
    case 'fingerprint':
    case 'after-care':
    case 'back':
      return run ? advance(state, run, event) : moveTo(state);
    default:
      return advanceCommon(state, event);
  }
}

function advance(state: ChangeGuideState, run: ChangeRun, event: StepEvent): GuideTransition {
  const next = advanceStep(run, event);
  const asksKeychain = next.effects.some(({ type }) => type.endsWith('-fingerprint'));
  return withRun(asksKeychain ? { ...state, fingerprint: { status: 'working' } } : state, next);
}

function advanceCommon(state: ChangeGuideState, event: CommonEvent): GuideTransition {
  const { run } = state;
  if (event.type === 'pick' && event.source === 'eduroam') return moveTo(state);
  const next = commonTransition(state, event);
  if (event.type === 'clear') return andThen(next, (left) => transition(left, { type: 'dismiss' }));
  // Someone who has given their password away is taken to the portal with the first draw.
  const drawn = next.state.run;
  if (
    event.type === 'drawn' &&
    event.candidate &&
    drawn &&
    isPreparing(run) &&
    isAwaited(run, event)
  ) {
    return withRun(state, enterPortal(drawn, event.candidate.secret));
  }
  return next;
}

function newChangeRun(source: Candidate['source']): ChangeRun {
  const own = { isGivenAway: false, urgentDraw: null, comparison: null, change: null };
  return { ...newRun(source), ...own, rounds: new Map() };
}

/** Starts a run, or gives the one that is under way its new reason. */
function start(
  state: ChangeGuideState,
  reason: ChangeReason,
  source: FirstSource,
): GuideTransition {
  const run = state.run ?? newChangeRun(source);
  if (reason === 'routine' || (reason === 'given-away' && run.isGivenAway && !run.change)) {
    return withRun(state, run.step.name === 'choose' ? ensureCandidate(run) : moveTo(run));
  }
  // If this run has already set a password, that is the one forgotten or given away, so start anew.
  if (run.change) return andThen(finish(state), (ended) => start(ended, reason, source));
  return withRun(state, reason === 'forgotten' ? toResetPortal(run) : prepareAtOnce(run, source));
}

/** Switches to the reset portal, and keeps any password that is already chosen. */
function toResetPortal(run: ChangeRun): RunTransition {
  const { step } = run;
  const next: ChangeRun = { ...run, portal: 'reset' };
  if (step.name === 'choose') return ensureCandidate(next);
  return isPortalStep(step) || step.name === 'account'
    ? enterPortal(next, step.password)
    : moveTo(next);
}

/** Always a fresh password, since the run's own may be the one that was given away. */
function prepareAtOnce(run: ChangeRun, source: FirstSource): RunTransition {
  const choice = { ...run.choice, source };
  const { state, effects } = drawCandidate({ ...backToChoice(run), choice, isGivenAway: true });
  return { state: { ...state, urgentDraw: state.pending }, effects };
}

function switchTo(state: ChangeGuideState, run: ChangeRun, candidate: Candidate): GuideTransition {
  if (!run.change) return withRun(state, checkIfTyped(adopt(run, candidate)));
  const { other } = run.choice;
  return andThen(finish(state), (ended) =>
    transition(ended, { type: 'propose', candidate, other }),
  );
}

/** A typed password has been chosen already, so it goes straight on if it passes. */
function checkIfTyped(run: ChangeRun): RunTransition {
  return run.choice.source === 'own' ? checkCandidate(run, {}) : moveTo(run);
}

/**
 * Ends the run. Passwords that the portal refused stay in the registry's list of earlier passwords.
 */
function finish(state: ChangeGuideState): GuideTransition {
  const change = state.run?.change;
  if (!change) return moveTo(state);
  const { password, account } = change;
  return moveTo<ChangeGuideState, ChangeEffect>(
    { ...state, run: null, done: account },
    { type: 'hold-for-later', password, account },
  );
}
