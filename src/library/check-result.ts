import type { Engine } from '../engine';
import type { Language } from '../shared/generator';
import { describeFinding } from '../shared/messages/findings';
import type { Policy } from '../shared/policy';
import type { Caution, CheckRequest } from '../shared/verdict';
import type { CheckResult } from './types';

/** An engine, with the policy that it applies. */
export interface EngineWithPolicy {
  engine: Engine;
  policy: Policy;
}

/** The engine's verdict in the public form that the library and the command line both give. */
export function checkPassword(
  request: CheckRequest,
  { engine, policy }: EngineWithPolicy,
  language: Language,
): { result: CheckResult; cautions: Caution[] } {
  const { ok, findings, cautions, bits, length } = engine.check(request);
  const context = { kind: request.kind, length, policy };
  const described = findings.map((finding) => {
    const { code, start, end } = finding;
    const { problem, advice } = describeFinding(finding, context, language);
    return { code, ...(start !== undefined && { start, end }), message: `${problem} ${advice}` };
  });
  return { result: { ok, findings: described, bits }, cautions };
}
