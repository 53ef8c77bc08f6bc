import type { EduroamView } from '../../../shared/eduroam';
import type { EduroamRequest } from '../../../shared/ipc';
import { secretOf, type Secret } from '../../secrets/secret';
import { GuideRunner, type GuideDefinition } from '../common/runner';
import type { Candidate } from '../common/state';
import { commonView } from '../common/view';
import { perform, type EduroamContext } from './effects';
import type { EduroamEffect, EduroamEvent } from './events';
import { INITIAL_STATE, type EduroamGuideState } from './state';
import { transition } from './transition';

export type EduroamDefinition = GuideDefinition<EduroamGuideState, EduroamEvent, EduroamEffect>;

/** The eduroam guide as the rest of the app sees it. The rules are in transition.ts. */
export class EduroamGuide {
  readonly runner: GuideRunner<EduroamGuideState, EduroamEvent, EduroamEffect>;

  /** `intercept` lets a test delay effects, or make them fail. */
  constructor(context: EduroamContext, intercept = (guide: EduroamDefinition) => guide) {
    const definition: EduroamDefinition = {
      name: 'eduroam',
      initial: INITIAL_STATE,
      transition,
      perform: (effect) => perform(context, effect),
    };
    this.runner = new GuideRunner(intercept(definition), context);
  }

  get view(): EduroamView {
    const { run, keep, finished } = this.runner.state;
    return {
      ...commonView(this.runner.state),
      occasion: run?.occasion ?? null,
      hasAccountPassword: Boolean(run?.choice.other),
      wasTooAlike: run?.wasTooAlike ?? false,
      wasToldOfSettings: run?.wasToldOfSettings ?? false,
      isAskingToFinish: run?.step.name === 'devices' && run.step.isAskingToFinish,
      keep: keep.status,
      finished,
    };
  }

  /** The password that the portal has accepted, while the devices are being given it. */
  get accepted(): Secret | null {
    const step = this.runner.state.run?.step;
    return step?.name === 'devices' ? step.password : null;
  }

  send(request: EduroamRequest): Promise<void> {
    return this.runner.send(eventFor(request));
  }

  /** Takes a password from Check or Generate, with the account password if Check had it. */
  propose(candidate: Candidate, accountPassword?: string): Promise<void> {
    return this.runner.send({ type: 'propose', candidate, account: secretOf(accountPassword) });
  }
}

function eventFor(request: EduroamRequest): EduroamEvent {
  switch (request.type) {
    case 'choose':
      return { type: 'choose', own: secretOf(request.own), account: secretOf(request.other) };
    case 'compare':
      return { type: 'compare', account: secretOf(request.text) };
    default:
      return request;
  }
}
