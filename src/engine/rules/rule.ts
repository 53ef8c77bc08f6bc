import type { Policy } from '../../shared/policy';
import type { CheckRequest, Finding } from '../../shared/verdict';
import type { Analysis } from '../analysis/analyse';
import type { NormalisedPassword } from '../text/normalise';

export interface Subject {
  request: CheckRequest;
  policy: Policy;
  text: NormalisedPassword;
  analysis: Analysis;
}

export type Rule = (subject: Subject) => Finding[];

/** No real name, number or password is longer, and the cut keeps a huge paste from costing time. */
export const MAX_CHECKED_DETAIL = 1024;

export function bounded(detail = ''): string {
  return detail.slice(0, MAX_CHECKED_DETAIL);
}
