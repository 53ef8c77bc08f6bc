/** The clipboard, the account lookup, start at login and the rest of `main/desktop` and `main/ui`. */
export const EVENTS = [
  'clipboard.read-failed',
  'clipboard.write-failed',
  'account.lookup-failed',
  'login-item.failed',
  'window.load-failed',
] as const;

export const STATUSES = [] as const;
