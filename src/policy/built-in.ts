import file from '../../assets/policy.json';
import type { Policy } from '../shared/policy';

const { $schema: _editorHint, ...policy } = file;

// A JSON import widens "listed" to `string`, hence the cast. A unit test validates the file.
export const BUILT_IN_POLICY = policy as Policy;

/** In force after a refusal. The refused policy may have forbidden these, so they are off. */
export const CAUTIOUS_POLICY: Policy = {
  ...BUILT_IN_POLICY,
  allowRemembering: false,
  leakCheck: { ...BUILT_IN_POLICY.leakCheck, allowed: false },
  wifi: { allowed: false },
};
