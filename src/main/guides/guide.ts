import type { CandidateSource, Dropped, OldGuideView } from '../../shared/guides';
import type { GuideEvent } from '../../shared/ipc';
import type { PasswordKind } from '../../shared/verdict';
import type { GuideContext } from './context';
import { draw, judge, swapWord, type JudgedPassword } from './draw';
import { IdleClock } from './idle-clock';
import type { Candidate, Run } from './run';
import type { GuideStatus } from '../secrets/registry';
import { Secret } from '../secrets/secret';

export { newRun, type Run } from './run';

/** What the person should hear of, even with the window closed. */
export type IdleNews = { type: 'will-drop'; at: number } | { type: 'dropped' };

/** What the two guides share: choosing a password, keeping it safe, and leaving. */
export abstract class Guide<Step extends string, State extends Run<Step | 'choose'>> {
  protected run: State | null = null;
  private readonly idle = new IdleClock();
  private dropped: Dropped | null = null;

  constructor(
    protected readonly context: GuideContext,
    private readonly kind: PasswordKind,
  ) {
    context.secrets.register(this);
  }

  get owned(): Secret[] {
    return this.run?.offered ?? [];
  }

  get guide(): GuideStatus {
    const name = this.kind === 'account' ? 'change' : 'eduroam';
    const password = this.run?.step === 'choose' ? null : (this.run?.password ?? null);
    return { name, password, isAtRisk: this.isAtRisk };
  }

  onUse(secret: Secret): void {
    this.noteRead(secret.ref.id);
  }

  clear(): Promise<void> {
    return this.end();
  }

  close(): Promise<void> {
    return this.end();
  }

  get isRunning(): boolean {
    return this.run !== null;
  }

  /** From the portal step on, losing the password could lock the person out. */
  get isAtRisk(): boolean {
    return this.run !== null && this.run.offered.length > 0;
  }

  get secrets(): Secret[] {
    if (!this.run || this.idle.isOut) return [];
    const { password, offered } = this.run;
    return password ? [password, ...offered] : offered;
  }

  /** An event that does not fit the present step is ignored. */
  async send(event: GuideEvent): Promise<void> {
    if (this.run && this.idle.isOut) await this.drop();
    const run = this.enter(event);
    if (!run) return;
    const { proposed } = run;
    if (event.type === 'cancel' && this.isAtRisk) run.askingToCancel = true;
    else if (event.type === 'cancel' || event.type === 'abandon') await this.leave();
    else if (event.type === 'stay') {
      run.askingToCancel = false;
      run.proposed = null;
    } else if (event.type !== 'switch') await this.work(run, () => this.advance(run, event));
    else if (proposed) await this.work(run, () => this.take(run, proposed));
    this.context.onChange();
  }

  /** Takes a password from the Generate screen. A guide that is under way asks first. */
  adopt(source: CandidateSource, { secret, verdict }: JudgedPassword): void {
    void this.propose({ source, secret, verdict });
  }

  /** Showing or copying one of the guide's passwords counts as use. */
  noteRead(id: number): void {
    if (this.secrets.some(({ ref }) => ref.id === id)) this.idle.restart();
  }

  /** Drops a guide that has lain unused for too long. Call it often, and after sleep. */
  async checkIdle(): Promise<IdleNews | null> {
    if (!this.run) return null;
    const { isAtRisk } = this;
    if (this.idle.isOut) {
      await this.drop();
      return isAtRisk ? { type: 'dropped' } : null;
    }
    const warning = this.idle.takeWarning();
    const matters = isAtRisk ? warning !== null : warning === 'last' && this.run.password !== null;
    return matters ? { type: 'will-drop', at: this.idle.endsAt } : null;
  }

  end(): Promise<void> {
    this.context.secrets.forget(this.owned);
    this.run = null;
    this.context.onChange();
    return Promise.resolve();
  }

  /** The run that `event` starts, if it starts one. */
  protected abstract begin(event: GuideEvent): State | null;
  protected abstract advance(run: State, event: GuideEvent): Promise<void>;

  /** The run is cancelled or dropped. */
  protected leave(): Promise<void> {
    return this.end();
  }

  /** Whether to ask before another password takes the place of the run's own. */
  protected isUnderWay(run: State): boolean {
    return this.isAtRisk && run.step !== 'choose';
  }

  protected async propose(candidate: Candidate): Promise<void> {
    if (this.run && this.idle.isOut) await this.drop();
    const run = this.enter({ type: 'start' });
    if (!run) return;
    if (!run.busy && !this.isUnderWay(run)) await this.work(run, () => this.take(run, candidate));
    else if (candidate.secret.reveal() !== run.password?.reveal()) run.proposed = candidate;
    this.context.onChange();
  }

  /** What has been to the portal stays among the earlier tries. */
  protected take(run: State, { source, secret, verdict }: Candidate): Promise<void> {
    run.step = 'choose';
    run.source = source;
    run.password = secret;
    run.verdict = verdict;
    run.proposed = null;
    run.adoptions += 1;
    run.cannotGenerate = false;
    run.askingToCancel = false;
    run.keychainFault = null;
    return Promise.resolve();
  }

  protected viewOf(run: Run<Step | null>): OldGuideView<Step> {
    return {
      step: run.step,
      source: run.source,
      password: run.password?.ref ?? null,
      verdict: run.verdict,
      earlier: run.offered.filter((secret) => secret !== run.password).map(({ ref }) => ref),
      portalRefused: run.portalRefused,
      cannotGenerate: run.cannotGenerate,
      busy: run.busy,
      askingToCancel: run.askingToCancel,
      askingToSwitch: run.proposed && (this.isAtRisk ? 'kept' : 'lost'),
      adoptions: run.adoptions,
      dropped: this.dropped,
      keychainFault: run.keychainFault,
    };
  }

  protected async pick(run: State, source: CandidateSource): Promise<void> {
    if (source !== 'own' && (source === 'eduroam') !== (this.kind === 'eduroam')) return;
    const { engine, language, details } = this.context;
    const context = { user: await details.get(), otherPassword: run.other?.reveal() };
    const drawn =
      source === 'own' ? null : draw(engine(), engine().defaults(source, language()), context);
    run.source = source;
    run.password = drawn?.secret ?? null;
    run.verdict = drawn?.verdict ?? null;
    run.cannotGenerate = source !== 'own' && !drawn;
  }

  protected async swap(run: State, position: number): Promise<void> {
    const context = { user: await this.context.details.get(), otherPassword: run.other?.reveal() };
    const drawn = run.password && swapWord(this.context.engine(), run.password, position, context);
    if (!drawn) return;
    run.password = drawn.secret;
    run.verdict = drawn.verdict;
  }

  /** Takes the typed password, if there is one, and says whether the candidate passes. */
  protected async passes(run: State, typed?: string): Promise<boolean> {
    if (run.source === 'own' && typed !== undefined && typed !== run.password?.reveal()) {
      run.password = new Secret(typed);
    }
    if (!run.password) return false;
    const user = await this.context.details.get();
    const otherPassword = run.other?.reveal();
    run.verdict = judge(this.context.engine(), run.password, this.kind, { user, otherPassword });
    return run.verdict.ok;
  }

  protected offerToPortal(run: State): void {
    if (run.password && !run.offered.includes(run.password)) run.offered.push(run.password);
    if (run.password) this.context.secrets.expose(run.password, 'portal');
    run.portalRefused = false;
  }

  private enter(event: GuideEvent): State | null {
    this.run ??= this.begin(event);
    if (this.run) this.dropped = null;
    this.idle.restart();
    return this.run;
  }

  /** One thing at a time: what arrives during a keychain prompt is ignored. */
  private async work(run: State, job: () => Promise<void>): Promise<void> {
    if (run.busy) return;
    run.busy = true;
    this.context.onChange();
    try {
      await job();
    } finally {
      run.busy = false;
    }
  }

  private drop(): Promise<void> {
    this.dropped = this.isAtRisk ? 'after-portal' : 'before-portal';
    return this.leave();
  }
}
