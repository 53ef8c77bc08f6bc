import { expect, it } from 'vitest';
import { openWindowsWifi } from '../../../src/wifi/windows';

it('gives an unknown outcome when Windows refuses to start the worker', async () => {
  const wifi = openWindowsWifi(() => {
    throw new Error('spawn UNKNOWN');
  });
  expect(await wifi.listProfiles()).toEqual({ ok: false, fault: 'no-answer' });
  expect(await wifi.connect('any')).toEqual({ ok: true, value: 'unconfirmed' });
});
