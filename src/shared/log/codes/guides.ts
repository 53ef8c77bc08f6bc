/** The change guide, and what the guides have in common. */
export const EVENTS = ['guide.effect-failed', 'guide.fingerprint-failed'] as const;

export const STATUSES = [] as const;
