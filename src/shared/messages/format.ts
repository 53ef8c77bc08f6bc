import type { Policy } from '../policy';
import type { FindingContext } from './types';

export function lengthRange({ kind, policy }: Omit<FindingContext, 'length'>): {
  min: number;
  max: number;
} {
  return kind === 'eduroam'
    ? { min: policy.eduroam.length, max: policy.eduroam.length }
    : { min: policy.account.minLength, max: policy.account.maxLength };
}

export function symbolList(policy: Policy): string {
  return Array.from(policy.specialCharacters).join(' ');
}

export function counted(amount: number, one: string, many: string): string {
  return `${amount} ${amount === 1 ? one : many}`;
}
