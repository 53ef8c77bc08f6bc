/** The keychain and its records. */
export const EVENTS = [
  'keychain.get-failed',
  'keychain.set-failed',
  'keychain.delete-failed',
  'keychain.library-missing',
  'keychain.worker-exited',
  'keychain.record-unreadable',
] as const;

export const STATUSES = [
  'no-library',
  'no-keychain',
  'locked',
  'no-answer',
  'unconfirmed',
  'disk-full',
  'refused',
  'damaged',
  'newer',
] as const;
