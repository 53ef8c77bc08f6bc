import type { GeneratorView } from '../../shared/check';
import type { GeneratorKind, GeneratorOptions } from '../../shared/generator';
import type { GuideContext } from './context';
import { draw, preferredKind, type Draw } from './draw';
import type { Secret } from './secret';

/** The Generate screen's password. The tray draws here too, so what it copied can be looked at. */
export class GeneratorSession {
  private current: { options: GeneratorOptions; result: Draw | null } | null = null;
  private readonly lastOptions = new Map<GeneratorKind, GeneratorOptions>();

  constructor(private readonly context: GuideContext) {}

  get view(): GeneratorView | null {
    if (!this.current) return null;
    const { options, result } = this.current;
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

  get latest(): { kind: GeneratorKind; result: Draw | null } | null {
    return this.current && { kind: this.current.options.kind, result: this.current.result };
  }

  get secrets(): Secret[] {
    return this.current?.result ? [this.current.result.secret] : [];
  }

  /** Coming back to the screen keeps its password, which may be in use by now. */
  async open(kind?: GeneratorKind): Promise<void> {
    if (kind ?? !this.current) await this.draw(this.optionsFor(kind));
  }

  drawAccountPassword(): Promise<Secret | null> {
    const kind = this.current?.options.kind;
    return this.draw(this.optionsFor(kind === 'eduroam' ? undefined : kind));
  }

  async draw(options: GeneratorOptions): Promise<Secret | null> {
    const user = await this.context.details.get();
    const result = draw(this.context.engine(), options, { user });
    if (result) this.lastOptions.set(options.kind, options);
    this.current = { options, result };
    this.context.onChange();
    return result?.secret ?? null;
  }

  clear(): void {
    this.current = null;
  }

  private optionsFor(kind: GeneratorKind = preferredKind(this.context.engine())): GeneratorOptions {
    const { engine, language } = this.context;
    return this.lastOptions.get(kind) ?? engine().defaults(kind, language());
  }
}
