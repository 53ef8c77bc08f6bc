import type { Target } from '../../../shared/eduroam';
import type { KeychainFault } from '../../../shared/result';
import type { Secret } from '../../secrets/secret';
import { moveTo, type Transition } from '../common/transition-helpers';
import type { EduroamEffect } from './events';
import type { DevicesStep, EduroamGuideState as State, EduroamRun } from './state';

type GuideTransition = Transition<State, EduroamEffect>;

/**
 * The portal has accepted a new password, so the one in the keychain is replaced or removed at
 * once.
 */
export function accept(state: State, remember: boolean): GuideTransition {
  const { run } = state;
  if (run?.step.name !== 'portal') return moveTo(state);
  const { password } = run.step;
  const step: DevicesStep = {
    name: 'devices',
    password,
    isOnADevice: false,
    isAskingToFinish: false,
  };
  return updateKept(
    { ...state, run: { ...run, step, accepted: password } },
    remember ? password : null,
    { type: 'mark-under-way', isUnderWay: false },
    { type: 'set-device-list', list: { occasion: run.occasion ?? 'changed', done: [] } },
  );
}

/**
 * Undoes `accept` if the person now says that the same password was refused. Otherwise does
 * nothing.
 */
export function takeBackYes(state: State): GuideTransition {
  const { run } = state;
  if (run?.step.name !== 'portal' || !run.accepted?.isAmong([run.step.password])) {
    return moveTo(state);
  }
  const withoutYes = { ...state, run: { ...run, accepted: null } };
  return updateKept(withoutYes, null, { type: 'set-device-list', list: null });
}

export function keep(state: State, isWanted: boolean): GuideTransition {
  const step = state.run?.step;
  if (step?.name !== 'devices') return moveTo(state);
  return updateKept(state, isWanted ? step.password : null);
}

function updateKept(
  state: State,
  password: Secret | null,
  ...others: EduroamEffect[]
): GuideTransition {
  const request: EduroamEffect = { type: 'update-kept', password };
  const status = { phase: password ? 'saving' : 'removing' } as const;
  return moveTo({ ...state, keep: { status, request } }, request, ...others);
}

/** Keychain calls run in order, so only the answer to the latest request says what is stored. */
export function keptUpdated(
  state: State,
  request: object,
  fault: KeychainFault | null,
): GuideTransition {
  if (request !== state.keep.request) return moveTo(state);
  const wasSaving = state.keep.status.phase === 'saving';
  const status = fault
    ? ({ phase: wasSaving ? 'not-saved' : 'not-removed', fault } as const)
    : ({ phase: wasSaving ? 'kept' : 'not-kept' } as const);
  return moveTo({ ...state, keep: { status, request: null } });
}

/** The list outlives the run, so a device can also be ticked after a restart. */
export function tick(state: State, target: Target): GuideTransition {
  const ticking: EduroamEffect = { type: 'tick-device', target };
  const { run } = state;
  if (!run) return moveTo(state, ticking);
  if (run.step.name !== 'devices') return moveTo(state);
  return moveTo({ ...state, run: { ...run, step: { ...run.step, isOnADevice: true } } }, ticking);
}

export function finish(state: State, isConfirmed: boolean): GuideTransition {
  const { run } = state;
  const clearList: EduroamEffect = { type: 'set-device-list', list: null };
  if (!run) return moveTo({ ...state, dropped: null, finished: 'done' }, clearList);
  const { step } = run;
  if (step.name !== 'devices') return moveTo(state);

  const isKept = state.keep.status.phase === 'kept';
  if (!isKept && !step.isOnADevice && !(isConfirmed && step.isAskingToFinish)) {
    return moveTo({ ...state, run: { ...run, step: { ...step, isAskingToFinish: true } } });
  }
  return end({ ...state, finished: isKept ? 'kept' : 'forgotten' }, run, clearList);
}

/** Keeps the device list for later. The run ends only if the keychain has its password. */
export function postpone(state: State): GuideTransition {
  const { run } = state;
  if (run?.step.name !== 'devices' || state.keep.status.phase !== 'kept') return moveTo(state);
  return end({ ...state, finished: 'postponed' }, run);
}

function end(state: State, { tried }: EduroamRun, ...others: EduroamEffect[]): GuideTransition {
  return moveTo({ ...state, run: null }, { type: 'forget', passwords: tried }, ...others);
}
