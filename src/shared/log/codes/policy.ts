/** Reading the policy and the lexicon. */
export const EVENTS = ['policy.read-failed', 'lexicon.load-failed'] as const;

export const STATUSES = [] as const;
