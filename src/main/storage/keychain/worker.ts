import type * as Keytar from 'keytar';
import { captureLog, log, logAndReturn, numberedStatus, type LogEntry } from '../../../shared/log';
import { DONE, fail, succeed, type KeychainFault } from '../../../shared/result';
import type { KeychainReply, KeychainRequest } from './keychain';

export interface WorkerMessage {
  reply: KeychainReply;
  log: LogEntry[];
}

const SERVICE = 'JU Password Helper';
const UNLOCK_PROBE = 'unlock-check';

/** keytar's errors have no code, so the fault is read from the system's message. */
const FAULT_PATTERNS: [RegExp, KeychainFault][] = [
  [/no space|quota/i, 'disk-full'],
  [/lock|cancel|dismiss|not correct|interaction is not allowed/i, 'locked'],
  [/freedesktop|d-?bus|connect|no such|does not exist|not activatable/i, 'no-keychain'],
];

/** ERROR_NO_SUCH_LOGON_SESSION: this kind of sign-in has no Credential Manager. */
const NO_LOGON_SESSION = 1312;

async function toFault(error: unknown): Promise<KeychainFault> {
  const message = error instanceof Error ? error.message : '';
  if (process.platform === 'win32') {
    const status = await import('./win32-status')
      .then(({ win32StatusOf }) => win32StatusOf(message))
      .catch(logAndReturn('keychain.system-error', null));
    if (status !== null) log('keychain.system-error', numberedStatus('win32', status));
    if (status === NO_LOGON_SESSION) return 'no-keychain';
  }
  return FAULT_PATTERNS.find(([pattern]) => pattern.test(message))?.[1] ?? 'refused';
}

/** Null when it cannot be found out. Windows and macOS report a lock as an error by themselves. */
async function isLocked(): Promise<boolean | null> {
  if (process.platform !== 'linux') return false;
  const { isKeyringLocked } = await import('./secret-service');
  return isKeyringLocked(SERVICE).catch(logAndReturn('keychain.lock-state-unknown', null));
}

/**
 * Unlocks the keyring by writing a dummy entry. A read would not throw if the prompt is cancelled.
 */
async function unlock(keytar: typeof Keytar): Promise<void> {
  if ((await isLocked()) === false) return;
  await keytar.setPassword(SERVICE, UNLOCK_PROBE, '-');
  await keytar.deletePassword(SERVICE, UNLOCK_PROBE);
}

async function perform(keytar: typeof Keytar, request: KeychainRequest): Promise<KeychainReply> {
  const read = (): Promise<string | null> => keytar.getPassword(SERVICE, request.name);
  /** A change counts only once it has been read back. */
  const confirm = async (expected: string | null): Promise<KeychainReply> => {
    const found = await read().catch(logAndReturn('keychain.read-back-failed', undefined));
    return found === expected ? DONE : fail('unconfirmed');
  };

  switch (request.action) {
    case 'get':
      await unlock(keytar);
      return succeed(await read());
    case 'peek': {
      const locked = await isLocked();
      if (locked) return fail('locked');
      if ((await read()) !== null) return succeed('');
      return locked === null ? fail('unconfirmed') : succeed(null);
    }
    case 'set':
      await keytar.setPassword(SERVICE, request.name, request.text);
      return confirm(request.text);
    case 'delete':
      await unlock(keytar);
      await keytar.deletePassword(SERVICE, request.name);
      return confirm(null);
  }
}

async function answer(request: KeychainRequest): Promise<KeychainReply> {
  // Imported here, because the binary fails to load where libsecret is missing.
  const keytar = await import('keytar').catch(logAndReturn('keychain.library-missing', null));
  if (!keytar) return fail('no-library');
  return perform(keytar.default, request).catch(async (error: unknown) =>
    fail(await toFault(error)),
  );
}

process.parentPort.once('message', ({ data }: { data: KeychainRequest }) => {
  const entries = captureLog();
  void answer(data).then((reply) => {
    process.parentPort.postMessage({ reply, log: entries } satisfies WorkerMessage);
  });
});
