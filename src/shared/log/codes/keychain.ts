/** The keychain and its records. */
export const EVENTS = [
  'keychain.get-failed',
  'keychain.peek-failed',
  'keychain.set-failed',
  'keychain.delete-failed',
  'keychain.read-back-failed',
  'keychain.lock-state-unknown',
  'keychain.system-error',
  'keychain.library-missing',
  'keychain.worker-exited',
  'keychain.record-unreadable',
] as const;

export const STATUSES = [
  'forbidden',
  'no-library',
  'no-keychain',
  'locked',
  'no-answer',
  'unconfirmed',
  'damaged',
  'newer',
  'too-large',
  'outdated',
  'disk-full',
  'refused',
] as const;
