/** The eduroam guide. */
export const EVENTS = ['eduroam.audit-failed', 'eduroam.connect-failed'] as const;

export const STATUSES = [] as const;
