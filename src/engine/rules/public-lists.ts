import type { Finding } from '../../shared/verdict';
import type { Subject } from './rule';

export function publicLists({ analysis: { listed } }: Subject): Finding[] {
  return listed ? [{ code: 'common-password', start: listed.start, end: listed.end }] : [];
}
