import type { GeneratorOptions } from '../../shared/generator';
import { strengthOf } from '../../shared/strength';
import type { PasswordKind, Verdict } from '../../shared/verdict';
import { GeneratorError, type Engine, type GenerateContext } from '../policy';
import { Secret } from './secret';

/** Now and then an eduroam draw holds a chance word, and the meter would call our own offer fair. */
const MAX_TRIES = 5;

export interface Draw {
  secret: Secret;
  verdict: Verdict;
  entropy: number;
}

/** Null when nothing can pass for this person. */
export function draw(
  engine: Engine,
  options: GeneratorOptions,
  context: GenerateContext,
): Draw | null {
  try {
    const kind: PasswordKind = options.kind === 'eduroam' ? 'eduroam' : 'account';
    for (let tries = 1; ; tries += 1) {
      const { password, entropy } = engine.generate(options, context);
      const verdict = engine.check({ password, kind, ...context });
      const isPoor = kind === 'eduroam' && strengthOf(verdict, kind) === 'fair';
      if (!isPoor || tries === MAX_TRIES) return { secret: new Secret(password), verdict, entropy };
    }
  } catch (error) {
    if (error instanceof GeneratorError) return null;
    throw error;
  }
}

/** A passphrase, unless the policy leaves no room for one. */
export function preferredKind(engine: Engine): 'passphrase' | 'complex' {
  return engine.limits().words ? 'passphrase' : 'complex';
}
