import keytar from 'keytar';
import { createRequire } from 'node:module';
import { expect, it, vi } from 'vitest';
import type { KeychainReply, KeychainRequest } from '../../src/main/storage/keychain/keychain';
import { win32StatusOf } from '../../src/main/storage/keychain/win32-status';
import { loadSystemLibrary } from '../../src/shared/node/system-library';

/** The app's own keychain worker, with a stand-in for the port that Electron gives it. */
async function ask(request: KeychainRequest): Promise<KeychainReply> {
  vi.resetModules();
  return new Promise((resolve, reject) => {
    const postMessage = ({ reply }: { reply: KeychainReply }) => resolve(reply);
    const once = (_: string, receive: (event: object) => void) => receive({ data: request });
    Object.assign(process, { parentPort: { once, postMessage } });
    import('../../src/main/storage/keychain/worker').catch(reject);
  });
}

it("is keytar's Windows binary that runs", () => {
  const loaded = Object.keys(createRequire(import.meta.url).cache);
  expect(loaded.filter((path) => path.endsWith('keytar.node'))).toEqual([
    expect.stringMatching(/Åsa Öberg\\.*\\prebuilds\\win32-x64\\keytar\.node$/),
  ]);
});

it('saves, replaces, reads and deletes a record in Credential Manager', async () => {
  const name = 'details';
  const read = () => ask({ action: 'get', name });
  const text = JSON.stringify({ name: 'Åsa Öberg Yılmaz', words: ['🐈'] });
  expect(await read()).toEqual({ ok: true, value: null });

  expect(await ask({ action: 'set', name, text: 'an older record' })).toMatchObject({ ok: true });
  expect(await ask({ action: 'set', name, text })).toMatchObject({ ok: true });
  expect(await read()).toEqual({ ok: true, value: text });
  expect(await keytar.findCredentials('JU Password Helper')).toEqual([
    { account: name, password: text },
  ]);

  expect(await ask({ action: 'delete', name })).toMatchObject({ ok: true });
  expect(await read()).toEqual({ ok: true, value: null });
});

it.each([5, 8, 1312, 1783])('finds the status %i again from its translated text', (status) => {
  // As keytar does: the text in the system's code page, read as UTF-8.
  const formatMessage = loadSystemLibrary('kernel32.dll').func(
    'uint32 __stdcall FormatMessageA(uint32, void *, uint32, uint32, void *, uint32, void *)',
  );
  const buffer = Buffer.alloc(1024);
  const length = formatMessage(0x1000, null, status, 0, buffer, buffer.length, null);
  expect(win32StatusOf(buffer.toString('utf8', 0, length))).toBe(status);
});

it.each(['', 'Kx7mQp2vRt9w'])('finds no status for "%s"', (message) => {
  expect(win32StatusOf(message)).toBeNull();
});
