import type { CandidateSource, GuideView } from '../../shared/guides';
import type { GuideEvent } from '../../shared/ipc';
import type { KeychainFault } from '../../shared/outcome';
import type { PasswordKind, Verdict } from '../../shared/verdict';
import type { GuideContext } from './context';
import { draw, type Draw } from './draw';
import { Secret } from './secret';

/** One walk through a guide. Cancelling drops it whole, so late answers land on nothing. */
export interface Run<Step> {
  step: Step;
  source: CandidateSource;
  password: Secret | null;
  verdict: Verdict | null;
  /** The password that this one must differ from. */
  other: Secret | null;
  /** Every password that has reached the portal step: any of them may be the real one now. */
  offered: Secret[];
  portalRefused: boolean;
  cannotGenerate: boolean;
  busy: boolean;
  askingToCancel: boolean;
  keychainFault: KeychainFault | null;
}

export function newRun<Step>(step: Step, source: CandidateSource): Run<Step> {
  return {
    step,
    source,
    password: null,
    verdict: null,
    other: null,
    offered: [],
    portalRefused: false,
    cannotGenerate: false,
    busy: false,
    askingToCancel: false,
    keychainFault: null,
  };
}

/** What the two guides share: choosing a password, keeping it safe, and leaving. */
export abstract class Guide<Step extends string, State extends Run<Step | 'choose'>> {
  protected run: State | null = null;

  constructor(
    protected readonly context: GuideContext,
    private readonly kind: PasswordKind,
  ) {}

  get isRunning(): boolean {
    return this.run !== null;
  }

  /** From the portal step on, losing the password could lock the person out. */
  get isAtRisk(): boolean {
    return this.run !== null && this.run.offered.length > 0;
  }

  get secrets(): Secret[] {
    const { password, offered = [] } = this.run ?? {};
    return password ? [password, ...offered] : offered;
  }

  /** An event that does not fit the present step is ignored. */
  async send(event: GuideEvent): Promise<void> {
    const run = (this.run ??= this.begin(event));
    if (!run) return;
    if (event.type === 'cancel' && this.isAtRisk) run.askingToCancel = true;
    else if (event.type === 'stay') run.askingToCancel = false;
    else if (event.type === 'cancel' || event.type === 'abandon') await this.end();
    else if (!run.busy) {
      run.busy = true;
      this.context.onChange();
      try {
        await this.advance(run, event);
      } finally {
        run.busy = false;
      }
    }
    this.context.onChange();
  }

  /** Takes a password from the Generate screen, unless one is on its way to the portal. */
  adopt(source: CandidateSource, { secret, verdict }: Draw): void {
    const run = (this.run ??= this.begin({ type: 'start' }));
    if (!run || run.busy || (this.isAtRisk && run.step !== 'choose')) return;
    run.step = 'choose';
    run.source = source;
    run.password = secret;
    run.verdict = verdict;
    run.cannotGenerate = false;
    this.context.onChange();
  }

  end(): Promise<void> {
    this.run = null;
    this.context.onChange();
    return Promise.resolve();
  }

  /** The run that `event` starts, if it starts one. */
  protected abstract begin(event: GuideEvent): State | null;
  protected abstract advance(run: State, event: GuideEvent): Promise<void>;

  protected viewOf(run: Run<Step | null>): GuideView<Step> {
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

  /** Takes the typed password, if there is one, and says whether the candidate passes. */
  protected async passes(run: State, typed?: string): Promise<boolean> {
    if (run.source === 'own' && typed !== undefined && typed !== run.password?.reveal()) {
      run.password = new Secret(typed);
    }
    if (!run.password) return false;
    const user = await this.context.details.get();
    run.verdict = this.context.engine().check({
      password: run.password.reveal(),
      kind: this.kind,
      user,
      otherPassword: run.other?.reveal(),
    });
    return run.verdict.ok;
  }

  protected offerToPortal(run: State): void {
    if (run.password && !run.offered.includes(run.password)) run.offered.push(run.password);
    run.portalRefused = false;
  }
}
