/** The clipboard, the account lookup, start at login and the rest of `main/desktop` and `main/ui`. */
export const EVENTS = [
  'account.lookup-failed',
  'clipboard.read-failed',
  'clipboard.write-failed',
  'clipboard.mark-failed',
  'clipboard.clear-failed',
  'external.open-failed',
  'file.cleanup-failed',
  'login-item.read-failed',
  'login-item.write-failed',
  'notification.failed',
  'screen-lock.watch-failed',
  'shortcut.refused',
  'window.load-failed',
  'window.file-unreadable',
  'window.never-drawn',
] as const;

export const STATUSES = [] as const;
