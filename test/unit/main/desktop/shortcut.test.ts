import { beforeEach, expect, it, vi } from 'vitest';
import { Shortcut } from '../../../../src/main/desktop/shortcut';

// A stand-in for Electron on Wayland, where `unregister` misses the portal's shortcuts.
const registered = vi.hoisted(() => new Map<string, () => void>());
vi.mock('electron', () => ({
  globalShortcut: {
    register: (keys: string, onPress: () => void) => Boolean(registered.set(keys, onPress)),
    unregister: () => undefined,
    unregisterAll: () => registered.clear(),
  },
}));

beforeEach(() => registered.clear());

it('gives up a shortcut that is changed or turned off', () => {
  const shortcut = new Shortcut(() => undefined);
  shortcut.set('Control+Shift+J');
  shortcut.set('Control+Shift+K');
  expect([...registered.keys()]).toEqual(['Control+Shift+K']);
  shortcut.set(null);
  expect([...registered.keys()]).toEqual([]);
});

it('ignores the old keys if the desktop still reports them', () => {
  const onPress = vi.fn();
  const shortcut = new Shortcut(onPress);
  shortcut.set('Control+Shift+J');
  const pressOld = registered.get('Control+Shift+J')!;
  shortcut.set('Control+Shift+K');
  pressOld();
  expect(onPress).not.toHaveBeenCalled();
  registered.get('Control+Shift+K')!();
  expect(onPress).toHaveBeenCalledOnce();
});
