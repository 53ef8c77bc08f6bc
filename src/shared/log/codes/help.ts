/** The link check and the online leak check. */
export const EVENTS = ['leak-check.failed'] as const;

export const STATUSES = [] as const;
