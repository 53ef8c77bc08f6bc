import type { Policy } from '../../shared/policy';
import { createAlphabets, type Alphabet } from './alphabets';
import type { Dawg } from './lexicon/dawg';
import type { Lexicon } from './lexicon/lexicon';
import { policyTerms } from './policy-terms';
import type { Weights } from './weights';

/** All that an analysis needs besides the password. It is made once for a policy. */
export interface Model {
  policy: Policy;
  weights: Weights;
  lexicon: Lexicon;
  /** The lexicon's words, and the policy's own. */
  dictionaries: readonly Dawg[];
  alphabets: readonly Alphabet[];
}

export function createModel(policy: Policy, lexicon: Lexicon, weights: Weights): Model {
  return {
    policy,
    weights,
    lexicon,
    dictionaries: [lexicon.words, policyTerms(policy, lexicon.words)],
    alphabets: createAlphabets(weights),
  };
}
