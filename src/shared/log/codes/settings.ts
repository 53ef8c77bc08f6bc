/** The settings file. */
export const EVENTS = ['settings.read-failed', 'settings.write-failed'] as const;

export const STATUSES = [] as const;
