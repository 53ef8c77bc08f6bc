import fc from 'fast-check';
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { afterEach, expect, test } from 'vitest';
import {
  captureLog,
  log,
  logAndReturn,
  logError,
  numberedStatus,
  replayLog,
  setLogSink,
  statusOf,
} from '../../../src/shared/log';

const SECRET = 'Kx7mQp2vRt9w';
const errorWith = (fields) => Object.assign(new Error(SECRET), fields);

afterEach(() => setLogSink(null));

test.each([
  [new TypeError(SECRET), 'TypeError'],
  [errorWith({ code: 'ENOSPC' }), 'ENOSPC'],
  [new Error(SECRET, { cause: errorWith({ code: 'EACCES' }) }), 'EACCES'],
  [errorWith({ type: 'org.freedesktop.DBus.Error.ServiceUnknown' }), 'dbus:ServiceUnknown'],
  [errorWith({ logStatus: numberedStatus('win32', 0x80342002) }), 'win32:2150899714'],
  [errorWith({ fault: 'locked' }), 'locked'],
  [new Error('net::ERR_NAME_NOT_RESOLVED'), 'ERR_NAME_NOT_RESOLVED'],
  [new DOMException(SECRET, 'TimeoutError'), 'TimeoutError'],
  [errorWith({ name: SECRET, code: SECRET, type: `a.${SECRET}`, logStatus: SECRET }), 'Error'],
  [errorWith({ logStatus: `win32:5\n${SECRET}` }), 'Error'],
  [SECRET, 'unknown'],
  [null, 'unknown'],
])('%o is logged as %s', (error, status) => {
  expect(statusOf(error)).toBe(status);
});

test('real failures keep their status, and lose their path and arguments', async () => {
  const entries = captureLog();
  const fallback = await readFile(SECRET).catch(logAndReturn('settings.read-failed', null));
  await promisify(execFile)(process.execPath, ['-e', 'process.exit(3)', SECRET]).catch(
    logAndReturn('app.request-failed', null),
  );
  expect(fallback).toBeNull();
  expect(entries).toEqual([
    { event: 'settings.read-failed', status: 'ENOENT' },
    { event: 'app.request-failed', status: 'exit:3' },
  ]);
});

test('no text gets past the types at run time', () => {
  const text = fc.tuple(fc.string(), fc.string()).map((ends) => ends.join(SECRET));
  fc.assert(
    fc.property(text, (secret) => {
      const entries = captureLog();
      log(secret as never);
      log('app.request-failed', secret as never);
      logError('app.request-failed', { name: secret, code: secret, type: secret, fault: secret });
      replayLog([{ event: 'app.request-failed', status: secret, extra: secret } as never]);
      expect(entries).toEqual(Array(3).fill({ event: 'app.request-failed', status: 'unknown' }));
    }),
    { seed: 1 },
  );
});
