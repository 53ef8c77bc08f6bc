import type { PolicyProblem, PolicyProblemCode } from '../shared/policy';

export type FieldLocation = Pick<PolicyProblem, 'field' | 'line'>;

/** Thrown by any step of reading a policy file, and turned into a result by `loadPolicy`. */
export class PolicyRefusal extends Error {
  readonly problem: PolicyProblem;

  constructor(code: PolicyProblemCode, explanation: string, place: FieldLocation = {}) {
    super(place.line === undefined ? explanation : `Line ${place.line}: ${explanation}`);
    this.problem = { code, ...place, message: this.message };
  }
}
