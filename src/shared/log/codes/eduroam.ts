/** The eduroam guide. */
export const EVENTS = [
  'eduroam.audit-failed',
  'eduroam.save-failed',
  'eduroam.connect-failed',
  'eduroam.export-failed',
] as const;

export const STATUSES = [] as const;
