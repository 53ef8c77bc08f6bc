import { lengthLimits } from '../../shared/policy-rules';
import type { Finding } from '../../shared/verdict';
import type { Subject } from './rule';

/** Only the minimum: a password over the maximum is refused before any rule runs. */
export function length({ policy, request, text }: Subject): Finding[] {
  return text.length < lengthLimits(policy, request.kind).min ? [{ code: 'too-short' }] : [];
}
