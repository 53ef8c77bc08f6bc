import { GeneratorError, type GenerateContext } from '../engine';
import type { GeneratorKind, Language } from '../shared/generator';
import { hasEduroamPassword } from '../shared/policy-rules';
import { fail, succeed, type Result } from '../shared/result';
import type { EngineWithPolicy } from './check-result';

/** A password made with the default options, or a sentence that says why there can be none. */
export function generatePassword(
  { kind, language, ...context }: { kind: GeneratorKind; language: Language } & GenerateContext,
  { engine, policy }: EngineWithPolicy,
): Result<string, string> {
  if (kind === 'passphrase' && engine.limits().words === null) {
    return fail("The policy's account.maxLength leaves no room for a passphrase.");
  }
  if (kind === 'eduroam' && !hasEduroamPassword(policy)) {
    return fail('This policy has no separate eduroam password.');
  }
  try {
    return succeed(engine.generate(engine.defaults(kind, language), context).password);
  } catch (error) {
    if (!(error instanceof GeneratorError)) throw error;
    return fail(`No password of the kind "${kind}" could be made under this policy.`);
  }
}
