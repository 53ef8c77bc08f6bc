/** Reading the policy and the lexicon. */
export const EVENTS = [
  'policy.read-failed',
  'policy.registry-read-failed',
  'policy.windows-drive-unknown',
  'policy.refused-file',
  'policy.refused-registry',
  'lexicon.load-failed',
] as const;

export const STATUSES = [
  'unreadable',
  'too-large',
  'not-json',
  'duplicate-field',
  'unknown-field',
  'wrong-value',
  'not-https',
  'contradiction',
  'newer-version',
  'unsatisfiable',
] as const;
