import file from '../../../../assets/policy.json';
import type { Policy } from '../../../shared/policy';

const { $schema: _editorHint, ...policy } = file;

export const BUILT_IN_POLICY: Policy = policy;
