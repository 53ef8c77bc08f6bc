import type { PolicyProblem, PolicyProblemCode } from '../shared/policy';

export type FieldLocation = Pick<PolicyProblem, 'field' | 'line'>;

/** Thrown by any step of reading a policy. `load.ts` turns it into a result. */
export class PolicyRefusal extends Error {
  override name = 'PolicyRefusal';
  readonly problem: PolicyProblem;

  constructor(code: PolicyProblemCode, explanation: string, location: FieldLocation = {}) {
    super(location.line === undefined ? explanation : `Line ${location.line}: ${explanation}`);
    this.problem = { code, ...location, message: this.message };
  }
}
