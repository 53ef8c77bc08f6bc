import { AREA_STATUSES, type AreaStatus } from './codes';

// prettier-ignore
const ERROR_CODES = [
  'EACCES', 'EAGAIN', 'EBADF', 'EBUSY', 'ECONNREFUSED', 'ECONNRESET', 'EDQUOT', 'EEXIST', 'EFBIG',
  'EHOSTUNREACH', 'EINVAL', 'EIO', 'EISDIR', 'ELOOP', 'EMFILE', 'ENAMETOOLONG', 'ENETUNREACH',
  'ENOENT', 'ENOEXEC', 'ENOMEM', 'ENOSPC', 'ENOTDIR', 'ENOTEMPTY', 'ENOTFOUND', 'ENOTSUP', 'EPERM',
  'EPIPE', 'EROFS', 'ESTALE', 'ETIMEDOUT', 'EXDEV', 'UNKNOWN',
  'MODULE_NOT_FOUND', 'ERR_MODULE_NOT_FOUND', 'ERR_DLOPEN_FAILED', 'ERR_INVALID_URL',
  // Chromium's.
  'ERR_ABORTED', 'ERR_FAILED', 'ERR_FILE_NOT_FOUND', 'ERR_BLOCKED_BY_CLIENT', 'ERR_TIMED_OUT',
  'ERR_INTERNET_DISCONNECTED', 'ERR_NAME_NOT_RESOLVED', 'ERR_CONNECTION_REFUSED',
  'ERR_CONNECTION_RESET', 'ERR_PROXY_CONNECTION_FAILED', 'ERR_TUNNEL_CONNECTION_FAILED',
  'ERR_CERT_AUTHORITY_INVALID',
] as const;

/** The last part of a D-Bus error's name, from the bus itself or from NetworkManager. */
// prettier-ignore
const DBUS_ERRORS = [
  'AccessDenied', 'AlreadyExists', 'ConnectionNotActive', 'ConnectionNotAvailable', 'Disconnected',
  'Failed', 'InvalidArgs', 'InvalidConnection', 'InvalidProperty', 'InvalidSetting',
  'MissingProperty', 'MissingSetting', 'NameHasNoOwner', 'NoReply', 'NoSecrets', 'NotAllowed',
  'NotSupported', 'PermissionDenied', 'ReadOnlyConnection', 'ServiceUnknown', 'SettingNotFound',
  'Timeout', 'UnknownConnection', 'UnknownDevice', 'UnknownInterface', 'UnknownMethod',
  'UnknownObject', 'UnknownProperty',
] as const;

// prettier-ignore
const ERROR_CLASSES = [
  'Error', 'AggregateError', 'RangeError', 'ReferenceError', 'SyntaxError', 'TypeError', 'URIError',
  'AbortError', 'TimeoutError', 'NotAllowedError', 'DBusError', '$ZodError',
] as const;

/** Whose number it is: Windows', a process's exit status, HTTP's or NetworkManager's. */
const NUMBER_KINDS = ['win32', 'exit', 'http', 'nm-reason', 'wlan-reason'] as const;
type NumberKind = (typeof NUMBER_KINDS)[number];

/** Why something failed: a name from a closed list, or a system's status number. */
export type LogStatus =
  | AreaStatus
  | (typeof ERROR_CODES)[number]
  | (typeof ERROR_CLASSES)[number]
  | `dbus:${(typeof DBUS_ERRORS)[number]}`
  | `${NumberKind}:${number}`
  | 'unknown';

const NAMES = new Set<unknown>([
  ...AREA_STATUSES,
  ...ERROR_CODES,
  ...ERROR_CLASSES,
  ...DBUS_ERRORS.map((name) => `dbus:${name}`),
  'unknown',
]);
const NUMBERED = new RegExp(`^(${NUMBER_KINDS.join('|')}):-?\\d{1,10}$`);

export function isLogStatus(value: unknown): value is LogStatus {
  return NAMES.has(value) || (typeof value === 'string' && NUMBERED.test(value));
}

/** For example `win32:5`. */
export function numberedStatus(kind: NumberKind, status: number): LogStatus {
  return `${kind}:${status}` as LogStatus;
}

/**
 * The most exact known status of anything thrown. An error class of our own can name one in a
 * `logStatus` field. No text is taken from the message, since a message may quote a password.
 */
export function statusOf(error: unknown): LogStatus {
  const candidates = [...exactStatuses(error), ...exactStatuses(fieldOf(error, 'cause'))];
  const errorClass = [fieldOf(error, 'name'), error instanceof Error && 'Error'];
  return [...candidates, ...errorClass].find(isLogStatus) ?? 'unknown';
}

function exactStatuses(error: unknown): unknown[] {
  const code = fieldOf(error, 'code');
  const dbusName = fieldOf(error, 'type');
  const message = fieldOf(error, 'message');
  return [
    fieldOf(error, 'logStatus'),
    code,
    // A program that `execFile` ran has its exit status as the code.
    fieldOf(error, 'cmd') !== undefined && typeof code === 'number' && `exit:${code}`,
    typeof dbusName === 'string' && `dbus:${dbusName.slice(dbusName.lastIndexOf('.') + 1)}`,
    // Electron's network errors have no code, only a message such as `net::ERR_TIMED_OUT`.
    ERROR_CODES.find((name) => message === `net::${name}`),
    fieldOf(error, 'fault'),
  ];
}

function fieldOf(error: unknown, name: string): unknown {
  return typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
}
