/** `src/wifi`: NetworkManager, the Windows Wi-Fi service and settings files. */
export const EVENTS = [
  'wifi.call-failed',
  'wifi.bus-failed',
  'wifi.login-failed',
  'wifi.read-back-failed',
  'wifi.undo-failed',
  'wifi.finish-login-failed',
  'wifi.ca-file-failed',
  'wifi.config-unreadable',
  'wifi.certificate-damaged',
  'wifi.file-unreadable',
  'wifi.file-not-xml',
  'wifi.library-missing',
  'wifi.worker-failed',
  'wifi.chain-failed',
] as const;

export const STATUSES = [
  'ca-not-saved',
  'changed',
  'gone',
  'login-failed',
  'no-adapter',
  'no-address',
  'no-answer',
  'no-service',
  'not-restored',
  'not-stored',
  'out-of-range',
  'radio-off',
  'takes-no-password',
  'unfit-settings',
] as const;
