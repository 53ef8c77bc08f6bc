import type { EffectResult } from './events';
import type { GuideState, Run } from './state';

/** What a transition function returns: the next state, and the work to do in the outside world. */
export interface Transition<State, Effect> {
  state: State;
  effects: readonly Effect[];
}

export function moveTo<State, Effect = never>(
  state: State,
  ...effects: Effect[]
): Transition<State, Effect> {
  return { state, effects };
}

/** Makes a second transition from where the first one ended, and keeps the effects of both. */
export function andThen<State, Effect>(
  first: Transition<State, Effect>,
  next: (state: State) => Transition<State, Effect>,
): Transition<State, Effect> {
  const { state, effects } = next(first.state);
  return { state, effects: [...first.effects, ...effects] };
}

/**
 * Starts an effect and marks it as pending. The answer to any earlier effect will then be ignored.
 */
export function request<OwnRun extends Run, Effect extends object>(
  run: OwnRun,
  effect: Effect,
): Transition<OwnRun, Effect> {
  return moveTo({ ...run, pending: effect, hasFailed: false }, effect);
}

/** False for a stale answer: the run has ended, or has moved on, since it started the effect. */
export function isAwaited(run: Run | null, answer: EffectResult): boolean {
  return run?.pending === answer.request;
}

/** Puts a run's transition into the guide's whole state. */
export function withRun<State extends GuideState, Effect>(
  state: State,
  { state: run, effects }: Transition<Run, Effect>,
): Transition<State, Effect> {
  return { state: { ...state, run, dropped: null }, effects };
}
