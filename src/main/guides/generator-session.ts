import type { GeneratorView } from '../../shared/check';
import type { GeneratorKind, GeneratorOptions } from '../../shared/generator';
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
  private readonly lastOptions = new Map<GeneratorKind, GeneratorOptions>();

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
    if (kind ?? !this.current) await this.draw(this.optionsFor(kind));
  }

  drawAccountPassword(otherPassword?: string): Promise<Secret | null> {
    const kind = this.current?.options.kind;
    return this.draw(this.optionsFor(kind === 'eduroam' ? undefined : kind), otherPassword);
  }

  /** A fresh password, in place of one that failed. */
  suggest(kind: PasswordKind, otherPassword?: string): Promise<Secret | null> {
    if (kind === 'account') return this.drawAccountPassword(otherPassword);
    return this.draw(this.optionsFor(kind), otherPassword);
  }

  async draw(options: GeneratorOptions, otherPassword?: string): Promise<Secret | null> {
    const user = await this.context.details.get();
    const result = draw(this.context.engine(), options, { user, otherPassword });
    if (result) this.lastOptions.set(options.kind, options);
    this.show(options, result);
    return result?.secret ?? null;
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

  private show(options: GeneratorOptions, result: JudgedPassword | null): void {
    this.current = { options, result };
    this.judgedAt = this.context.details.status.revision;
    this.context.onChange();
  }

  /** A name that is learnt after the draw may be in the password. */
  private upToDateResult(): JudgedPassword | null {
    const { current } = this;
    const { details, engine } = this.context;
    if (current?.result && this.judgedAt !== details.status.revision) {
      this.judgedAt = details.status.revision;
      const kind = current.options.kind === 'eduroam' ? 'eduroam' : 'account';
      const verdict = judge(engine(), current.result.secret, kind, { user: details.atHand() });
      current.result = { ...current.result, verdict };
    }
    return current?.result ?? null;
  }

  private optionsFor(kind: GeneratorKind = preferredKind(this.context.engine())): GeneratorOptions {
    const { engine, language } = this.context;
    return this.lastOptions.get(kind) ?? engine().defaults(kind, language());
  }
}
