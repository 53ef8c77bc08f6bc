import { expect } from '@playwright/test';
import type { App } from './app';
import type { Outside } from './outside';

const MENU = ['Quick check', 'Copy a new password', 'Change password', 'eduroam', 'Open', 'Quit'];

async function visibleWindows(outside: Outside, ...query: string[]): Promise<string[]> {
  const printed = await outside.run('xdotool', ['search', '--onlyvisible', ...query]);
  return printed.split('\n').filter(Boolean);
}

async function hasWindowOfType(outside: Outside, type: RegExp): Promise<boolean> {
  for (const id of await visibleWindows(outside, '--maxdepth', '1', '--name', '')) {
    if (type.test(await outside.run('xprop', ['-id', id, '_NET_WM_WINDOW_TYPE']))) return true;
  }
  return false;
}

export async function menuHasOpened(outside: Outside): Promise<void> {
  await expect.poll(() => hasWindowOfType(outside, /MENU/)).toBe(true);
}

export async function activeWindow(outside: Outside): Promise<string> {
  return (await outside.run('xdotool', ['getactivewindow'])).trim();
}

export async function dialogHasFocus(outside: Outside): Promise<boolean> {
  const id = await activeWindow(outside);
  return id !== '' && /DIALOG/.test(await outside.run('xprop', ['-id', id, '_NET_WM_WINDOW_TYPE']));
}

/** Answers a dialog of the system's own with real key presses. */
export async function answerDialog(outside: Outside, ...keys: string[]): Promise<void> {
  await expect.poll(() => dialogHasFocus(outside)).toBe(true);
  await outside.press(...keys);
  await expect.poll(() => dialogHasFocus(outside)).toBe(false);
}

export async function clickTrayIcon(outside: Outside, button = 1): Promise<void> {
  let icon: number[] = [];
  await expect(async () => {
    const [bar] = await visibleWindows(outside, '--name', '^panel$');
    // Without a window, xwininfo would wait for a click.
    expect(bar).toBeDefined();
    const tree = await outside.run('xwininfo', ['-tree', '-id', bar!]);
    icon = /electron.* (\d\d)x\d\d\S+ +\+(\d+)\+(\d+)$/im.exec(tree)!.slice(1).map(Number);
  }).toPass({ timeout: 15_000 });
  const [size = 0, x = 0, y = 0] = icon;
  await outside.click(x + (size >> 1), y + (size >> 1), button);
}

export async function pickFromTray(outside: Outside, item: string): Promise<void> {
  await clickTrayIcon(outside, 3);
  await menuHasOpened(outside);
  await outside.press(...Array<string>(MENU.indexOf(item) + 1).fill('Down'), 'Return');
}

export async function hasFocus(app: App, name: 'index' | 'quick'): Promise<void> {
  await expect.poll(() => app.window(name, 'isFocused')).toBe(true);
}

/** The window's bounds by the X server. Electron's `getBounds` can stay at 0, 0 after the window has moved. */
export async function placeOnceFocused(app: App, outside: Outside, name: 'index' | 'quick') {
  await hasFocus(app, name);
  const id = (await outside.run('xdotool', ['getwindowfocus'])).trim();
  const info = await outside.run('xwininfo', ['-id', id]);
  const read = (label: string) => Number(new RegExp(`${label}: +(-?\\d+)`).exec(info)![1]);
  return {
    x: read('Absolute upper-left X'),
    y: read('Absolute upper-left Y'),
    width: read('Width'),
    height: read('Height'),
  };
}

export async function isVisible(app: App, name: 'index' | 'quick', expected = true) {
  await expect.poll(() => app.isVisible(name)).toBe(expected);
}
