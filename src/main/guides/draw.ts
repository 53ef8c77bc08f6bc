import type { GeneratorOptions } from '../../shared/generator';
import type { PasswordKind, Verdict } from '../../shared/verdict';
import { GeneratorError, type Engine, type GenerateContext } from '../policy';
import { Secret } from './secret';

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
    const { password, entropy } = engine.generate(options, context);
    const kind: PasswordKind = options.kind === 'eduroam' ? 'eduroam' : 'account';
    const verdict = engine.check({ password, kind, ...context });
    return { secret: new Secret(password), verdict, entropy };
  } catch (error) {
    if (error instanceof GeneratorError) return null;
    throw error;
  }
}

/** A passphrase, unless the policy leaves no room for one. */
export function preferredKind(engine: Engine): 'passphrase' | 'complex' {
  return engine.limits().words ? 'passphrase' : 'complex';
}
