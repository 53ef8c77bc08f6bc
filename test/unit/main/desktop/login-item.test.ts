import { beforeEach, expect, it, vi } from 'vitest';
import { setStartAtLogin, startsAtLogin } from '../../../../src/main/desktop/login-item';

// Stand-ins for Electron and the system, after Electron's documentation.
const { app, platform } = vi.hoisted(() => ({
  app: {
    isPackaged: false,
    getAppPath: () => 'C:\\Mina program\\app',
    getLoginItemSettings: vi.fn(),
    setLoginItemSettings: vi.fn(),
  },
  platform: { system: 'windows', APP_ID: 'ours' },
}));
vi.mock('electron', () => ({ app }));
vi.mock('../../../../src/main/desktop/platform', () => platform);

beforeEach(() => void (platform.system = 'windows'));

it.each([
  [true, [{ name: 'ours', enabled: true }], true],
  [true, [{ name: 'ours', enabled: false }], false],
  [true, [{ name: 'another', enabled: true }], false],
  [false, [], false],
])('on Windows, registered: %s, with %j, is %s', (openAtLogin, launchItems, isOn) => {
  app.getLoginItemSettings.mockReturnValue({ openAtLogin, launchItems });
  expect(startsAtLogin()).toBe(isOn);
});

it('leaves the quoting of a path to Electron, and reports a refusal', async () => {
  app.getLoginItemSettings.mockReturnValue({ openAtLogin: false });
  expect(await setStartAtLogin(true)).toBe(false);
  expect(app.setLoginItemSettings).toHaveBeenCalledWith({
    openAtLogin: true,
    args: ['C:\\Mina program\\app', '--hidden'],
  });
});

it.each([
  ['enabled', true],
  ['requires-approval', false],
])('on macOS, %s is %s', (status, isOn) => {
  platform.system = 'mac';
  app.getLoginItemSettings.mockReturnValue({ openAtLogin: true, status });
  expect(startsAtLogin()).toBe(isOn);
});
