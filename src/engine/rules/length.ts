import type { Policy } from '../../shared/policy';
import type { Finding, PasswordKind } from '../../shared/verdict';
import type { Subject } from './rule';

export function lengthLimits(policy: Policy, kind: PasswordKind): { min: number; max: number } {
  return kind === 'eduroam'
    ? { min: policy.eduroam.length, max: policy.eduroam.length }
    : { min: policy.account.minLength, max: policy.account.maxLength };
}

/** Only the minimum: a password over the maximum is refused before any rule runs. */
export function length({ policy, request, text }: Subject): Finding[] {
  return text.length < lengthLimits(policy, request.kind).min ? [{ code: 'too-short' }] : [];
}
