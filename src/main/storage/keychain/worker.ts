import type * as Keytar from 'keytar';
import { DONE, fail, type KeychainFault } from '../../../shared/result';
import type { KeychainReply, KeychainRequest } from './keychain';

const SERVICE = 'JU Password Helper';
const UNLOCK_PROBE = 'unlock-check';

const FAULT_SIGNS: [RegExp, KeychainFault][] = [
  [/no space|quota/i, 'disk-full'],
  [/lock|cancel|dismiss|not correct|interaction is not allowed/i, 'locked'],
  [/freedesktop|d-?bus|connect|no such|does not exist|not activatable/i, 'no-keychain'],
];

/**
 * After a cancelled prompt, libsecret answers as if the entry were absent. Only a write fails
 * aloud, so a throwaway one tells the two apart.
 */
async function proveUnlocked(keytar: typeof Keytar): Promise<void> {
  if (process.platform !== 'linux') return;
  await keytar.setPassword(SERVICE, UNLOCK_PROBE, '-');
  await keytar.deletePassword(SERVICE, UNLOCK_PROBE);
}

/** A change counts only once it has been read back. */
async function perform(keytar: typeof Keytar, request: KeychainRequest): Promise<KeychainReply> {
  const read = (): Promise<string | null> => keytar.getPassword(SERVICE, request.name);
  switch (request.action) {
    case 'get':
      if (request.certain) await proveUnlocked(keytar);
      return { ok: true, value: await read() };
    case 'set':
      await keytar.setPassword(SERVICE, request.name, request.text);
      return (await read()) === request.text ? DONE : fail('unconfirmed');
    case 'delete':
      await proveUnlocked(keytar);
      await keytar.deletePassword(SERVICE, request.name);
      return (await read()) === null ? DONE : fail('unconfirmed');
  }
}

async function answer(request: KeychainRequest): Promise<KeychainReply> {
  // Loaded late, because the binary fails to load where libsecret is missing.
  const loaded = await import('keytar').catch(() => null);
  if (!loaded) return fail('no-library');
  try {
    return await perform(loaded.default, request);
  } catch (error) {
    const message = error instanceof Error ? error.message : '';
    return fail(FAULT_SIGNS.find(([sign]) => sign.test(message))?.[1] ?? 'refused');
  }
}

process.parentPort.once('message', ({ data }: { data: KeychainRequest }) => {
  void answer(data).then((reply) => process.parentPort.postMessage(reply));
});
