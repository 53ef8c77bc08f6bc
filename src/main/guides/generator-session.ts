import { isDeepStrictEqual } from 'node:util';
import type { GeneratorView } from '../../shared/check';
import { withinLimits, type GeneratorKind, type GeneratorOptions } from '../../shared/generator';
import type { GeneratorChoices } from '../../shared/settings';
import type { PasswordKind } from '../../shared/verdict';
import type { GuideContext } from './context';
import { draw, judge, preferredKind, swapWord, type JudgedPassword } from './draw';
import type { SecretHolder } from '../secrets/registry';
import type { Secret } from '../secrets/secret';

/** The Generate screen's password. The tray draws here too, so what it copied can be looked at. */
export class GeneratorSession implements SecretHolder {
  private current: { options: GeneratorOptions; result: JudgedPassword | null } | null = null;
  /** The revision of the details that the verdict was given for. */
  private judgedAt = 0;

  constructor(private readonly context: GuideContext) {
    context.secrets.register(this);
  }

  get view(): GeneratorView | null {
    if (!this.current) return null;
    const { options } = this.current;
    const result = this.upToDateResult();
    return {
      options,
      limits: this.context.engine().limits(),
      result: result && {
        password: result.secret.ref,
        verdict: result.verdict,
        entropy: result.entropy,
      },
    };
  }

  get latest(): { kind: GeneratorKind; result: JudgedPassword | null } | null {
    return this.current && { kind: this.current.options.kind, result: this.upToDateResult() };
  }

  get secrets(): Secret[] {
    return this.current?.result ? [this.current.result.secret] : [];
  }

  /** Coming back to the screen keeps its password, which may be in use by now. */
  async open(kind?: GeneratorKind): Promise<void> {
    // The tray and Check ask for an account password, so eduroam is never kept as the kind.
    if (kind && kind !== 'eduroam') this.keepChoices({ kind });
    if (kind ?? !this.current) await this.draw(this.optionsFor(kind));
  }

  /** Draws with options that the person has set, and keeps those if they give a password. */
  async choose(options: GeneratorOptions): Promise<void> {
    const secret = await this.draw(options);
    if (!secret || isDeepStrictEqual(options, this.optionsFor(options.kind))) return;
    const kept = this.context.settings.value.generator.options;
    this.keepChoices({ options: { ...kept, [options.kind]: options } });
  }

  drawAccountPassword(): Promise<Secret | null> {
    return this.draw(this.optionsFor());
  }

  /** A fresh password in place of one that failed. The screen's own is left as it is. */
  async suggest(kind: PasswordKind, otherPassword?: string): Promise<Secret | null> {
    const user = await this.context.details.get();
    const options = this.optionsFor(kind === 'eduroam' ? kind : undefined);
    return draw(this.context.engine(), options, { user, otherPassword })?.secret ?? null;
  }

  async swap(position: number): Promise<void> {
    const user = await this.context.details.get();
    const { options, result } = this.current ?? {};
    const swapped = result && swapWord(this.context.engine(), result.secret, position, { user });
    if (options && swapped) this.show(options, swapped);
  }

  release(): void {
    this.clear();
  }

  clear(): void {
    this.current = null;
  }

  private async draw(options: GeneratorOptions): Promise<Secret | null> {
    const user = await this.context.details.get();
    const result = draw(this.context.engine(), options, { user });
    this.show(options, result);
    return result?.secret ?? null;
  }

  private keepChoices(changes: Partial<GeneratorChoices>): void {
    const { settings } = this.context;
    void settings.set({ generator: { ...settings.value.generator, ...changes } });
  }

  private show(options: GeneratorOptions, result: JudgedPassword | null): void {
    this.current = { options, result };
    this.judgedAt = this.context.details.status.revision;
    this.context.onChange();
  }

  /**
   * Judges the password again if the details have changed, since it may contain a newly learnt
   * name.
   */
  private upToDateResult(): JudgedPassword | null {
    const { current } = this;
    const { details, engine } = this.context;
    if (current?.result && this.judgedAt !== details.status.revision) {
      this.judgedAt = details.status.revision;
      const kind = current.options.kind === 'eduroam' ? 'eduroam' : 'account';
      const verdict = judge(engine(), current.result.secret, kind, {
        user: details.getWithoutWaiting(),
      });
      current.result = { ...current.result, verdict };
    }
    return current?.result ?? null;
  }

  /**
   * The options for this kind, or by default for the kind of account password that was chosen last.
   */
  private optionsFor(wanted?: GeneratorKind): GeneratorOptions {
    const engine = this.context.engine();
    const limits = engine.limits();
    const kept = this.context.settings.value.generator;
    const kind = wanted ?? (kept.kind === 'complex' ? kept.kind : preferredKind(engine));
    const options = kept.options[kind];
    return options?.kind === kind
      ? withinLimits(options, limits)
      : engine.defaults(kind, this.context.language());
  }
}
