import type { Policy } from '../policy';
import { allowedSymbols, lengthLimits } from '../policy-rules';
import type { Advice, Passage } from './types';

/** "7" or "8–16", to stand before the word for characters. */
export function eduroamLength(policy: Policy): string {
  const { min, max } = lengthLimits(policy, 'eduroam');
  return min === max ? `${min}` : `${min}–${max}`;
}

export function symbolList(policy: Policy): string {
  return Array.from(allowedSymbols(policy)).join(' ');
}

export function counted(amount: number, one: string, many: string): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/**
 * An identity function, which infers from the English texts the type that every other language must
 * have.
 */
export function texts<Shape>(write: (policy: Policy) => Shape): (policy: Policy) => Shape {
  return write;
}

export function advise(problem: string, advice: string): Advice {
  return { problem, advice };
}

export function passage(heading: string, text: string): Passage {
  return { heading, text };
}

export function longDate(day: string, locale: string): string {
  return new Date(day).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
}

export function amountOf(amount: number, unit: string, locale: string): string {
  return amount.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
}

export function anyOf(items: string[], locale: string): string {
  return new Intl.ListFormat(locale, { type: 'disjunction' }).format(items);
}

export function dayAndTime(time: number, locale: string): string {
  const parts = { day: 'numeric', month: 'long', hour: '2-digit', minute: '2-digit' } as const;
  return new Date(time).toLocaleString(locale, parts);
}
