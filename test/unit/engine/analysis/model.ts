import { openLexicon } from '../../../../src/engine/analysis/lexicon/lexicon';
import { createModel, type Model } from '../../../../src/engine/analysis/model';
import { WEIGHTS } from '../../../../src/engine/analysis/weights';
import { normalise } from '../../../../src/engine/text/normalise';
import type { Policy } from '../../../../src/shared/policy';
import { LEXICON, POLICY } from '../engine';

export const lexicon = openLexicon(LEXICON);
export const modelWith = (changes: Partial<Policy> = {}): Model =>
  createModel({ ...POLICY, ...changes }, lexicon, WEIGHTS);
export const model = modelWith();
export const textOf = (password: string) => normalise(password, POLICY.account.maxLength);

/** After NIST SP 800-63B-4: 15 characters of any kind, and no class rules. */
export const NIST: Partial<Policy> = {
  account: { minLength: 15, maxLength: 256 },
  characters: 'any',
  composition: { required: [], minClasses: 0 },
};
