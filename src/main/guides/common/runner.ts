import type { GuideName } from '../../../shared/guides';
import { logError } from '../../../shared/log';
import type { GuideStatus, SecretHolder } from '../../secrets/registry';
import type { Secret } from '../../secrets/secret';
import type { GuideContext } from '../context';
import type { CommonEvent } from './events';
import { IdleTimer } from './idle-timer';
import type { Transition } from './transition-helpers';
import { chosenPassword, passwordOf, type GuideState } from './state';

export interface GuideDefinition<State, Event, Effect> {
  name: GuideName;
  initial: State;
  /** Pure. An event that does not fit the present step leaves the state as it is. */
  transition: (state: State, event: Event | CommonEvent) => Transition<State, Effect>;
  /** Does an effect's work, and gives the event that answers it, if any. */
  perform: (effect: Effect) => Promise<Event | CommonEvent | null>;
}

/** What the person should be told, even with the window closed. */
export type IdleAlert = { type: 'will-drop'; at: number } | { type: 'dropped' };

/** Holds a guide's state, feeds it events, carries out its effects, and ends it when left unused. */
export class GuideRunner<
  State extends GuideState,
  Event,
  Effect extends object,
> implements SecretHolder {
  private current: State;
  private readonly idle: IdleTimer;
  private readonly running = new Set<Promise<void>>();

  constructor(
    private readonly definition: GuideDefinition<State, Event, Effect>,
    private readonly context: Pick<GuideContext, 'secrets' | 'clock' | 'onChange'>,
  ) {
    this.current = definition.initial;
    this.idle = new IdleTimer(context.clock);
    context.secrets.register(this);
  }

  get state(): State {
    return this.current;
  }

  get secrets(): Secret[] {
    const { run } = this.current;
    if (!run) return [];
    const candidates = Object.values<{ secret: Secret } | undefined>(run.choice.candidates);
    const held = [passwordOf(run), ...candidates.map((candidate) => candidate?.secret)];
    return [...held.flatMap((secret) => secret ?? []), ...run.tried];
  }

  get owned(): readonly Secret[] {
    return this.current.run?.tried ?? [];
  }

  get guide(): GuideStatus {
    const { run } = this.current;
    const isSeen = run !== null && run.choice.seen === passwordOf(run);
    return {
      name: this.definition.name,
      password: run && (isSeen ? passwordOf(run) : chosenPassword(run)),
      isAtRisk: this.owned.length > 0,
    };
  }

  /** For what the person does. Resolves once every effect that followed from it is done. */
  async send(event: Event | CommonEvent): Promise<void> {
    this.idle.restart();
    await this.dispatch(event);
  }

  /** Call it often, and after sleep. */
  async checkIdle(): Promise<IdleAlert | null> {
    if (!this.current.run) return null;
    const { isAtRisk } = this.guide;
    if (this.idle.isOut) {
      await this.dispatch({ type: 'idle' });
      return isAtRisk ? { type: 'dropped' } : null;
    }
    // Before the portal step nothing is lost: the registry keeps what was shown or copied.
    const isDue = this.idle.takeWarning() !== null && isAtRisk;
    return isDue ? { type: 'will-drop', at: this.idle.endsAt } : null;
  }

  onUse(secret: Secret): void {
    void this.send({ type: 'seen', secret });
  }

  clear(): Promise<void> {
    return this.dispatch({ type: 'clear' });
  }

  async close(): Promise<void> {
    await Promise.all(this.running);
  }

  private async dispatch(event: Event | CommonEvent): Promise<void> {
    const { state, effects } = this.definition.transition(this.current, event);
    this.current = state;
    this.context.onChange();
    const work = Promise.all(effects.map((effect) => this.perform(effect))).then(() => {
      this.running.delete(work);
    });
    this.running.add(work);
    await work;
  }

  private async perform(effect: Effect): Promise<void> {
    const answer = await this.definition.perform(effect).catch((error: unknown): CommonEvent => {
      logError('guide.effect-failed', error);
      return { type: 'failed', request: effect };
    });
    if (answer) await this.dispatch(answer);
  }
}
