import { canKeepFingerprints, type ChangeView, type MemoryAnswer } from '../../../shared/change';
import type { ChangeRequest } from '../../../shared/ipc';
import { secretOf } from '../../secrets/secret';
import { GuideRunner, type GuideDefinition } from '../common/runner';
import type { Candidate } from '../common/state';
import type { GuideContext } from '../context';
import { preferredKind } from '../draw';
import { perform, type ChangeContext } from './effects';
import type { ChangeEffect, ChangeEvent } from './events';
import { LaterTries } from './later-tries';
import { ChangeRecorder } from './recorder';
import { judgeAttempt } from './slips';
import { INITIAL_STATE, type ChangeGuideState } from './state';
import { transition } from './transition';
import { changeView } from './view';

export type ChangeDefinition = GuideDefinition<ChangeGuideState, ChangeEvent, ChangeEffect>;

/** The change guide as the rest of the app sees it. The rules are in transition.ts. */
export class ChangeGuide {
  readonly runner: GuideRunner<ChangeGuideState, ChangeEvent, ChangeEffect>;
  readonly laterTries: LaterTries;
  readonly recorder: ChangeRecorder;
  private readonly context: ChangeContext;

  /** `intercept` lets a test delay effects, or make them fail. */
  constructor(context: GuideContext, intercept = (guide: ChangeDefinition) => guide) {
    this.laterTries = new LaterTries(context);
    this.recorder = new ChangeRecorder(context);
    this.context = { ...context, laterTries: this.laterTries, recorder: this.recorder };
    const definition: ChangeDefinition = {
      name: 'change',
      initial: INITIAL_STATE,
      transition,
      perform: (effect) => perform(this.context, effect),
    };
    this.runner = new GuideRunner(intercept(definition), context);
  }

  get view(): ChangeView {
    return changeView(this.runner.state, this.context);
  }

  send(request: ChangeRequest): Promise<void> {
    return this.runner.send(this.eventFor(request));
  }

  /** Takes a password from Check or Generate, with the other password that it was compared with. */
  propose(candidate: Candidate, otherPassword?: string): Promise<void> {
    return this.runner.send({ type: 'propose', candidate, other: secretOf(otherPassword) ?? null });
  }

  /**
   * Compares the attempt with the held password if there is one, and otherwise with the
   * fingerprints.
   */
  async testMemory(attempt: string, heldId?: number): Promise<MemoryAnswer> {
    const held = this.laterTries.secrets.find(({ ref }) => ref.id === heldId);
    if (!held) return this.context.history.recall(attempt);
    return { result: 'judged', practice: judgeAttempt(held.reveal(), attempt) };
  }

  /** Adds what the pure transition cannot look up, and wraps typed passwords as secrets. */
  private eventFor(request: ChangeRequest): ChangeEvent {
    const { engine, settings, policy } = this.context;
    switch (request.type) {
      case 'start':
        return { ...request, source: preferredKind(engine()) };
      case 'choose':
        return { type: 'choose', own: secretOf(request.own), other: secretOf(request.other) };
      case 'accepted': {
        const { accountTypes, remembered } = settings.value;
        const only = accountTypes.length === 1 ? accountTypes[0] : undefined;
        // On by default for someone who already keeps fingerprints. The last step lets them turn it
        // off.
        const wantsFingerprint = canKeepFingerprints(policy) && remembered.includes('history');
        return { type: 'accepted', account: request.account ?? only ?? null, wantsFingerprint };
      }
      case 'fingerprint':
        return { ...request, isWanted: request.isWanted && canKeepFingerprints(policy) };
      default:
        return request;
    }
  }
}
