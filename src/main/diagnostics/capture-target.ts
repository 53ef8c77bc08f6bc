import { BaseWindow, desktopCapturer, screen, systemPreferences } from 'electron';
import { setTimeout as delay } from 'node:timers/promises';
import type { CaptureTarget } from './checks/capture-block';

const SIZE = 48;
/** Magenta reads the same in RGBA and BGRA, and is rare on a desktop. */
const COLOUR = '#ff00ff';
/** The system applies a block, and draws a new window, some frames later. */
const SETTLE_MS = 400;
const CAPTURE_TIMEOUT_MS = 10_000;

/**
 * Returns null on a Mac without the screen recording permission, since a capture would prompt for
 * it.
 */
export function openCaptureTarget(): CaptureTarget | null {
  const mayCapture =
    process.platform !== 'darwin' || systemPreferences.getMediaAccessStatus('screen') === 'granted';
  if (!mayCapture) return null;

  const display = screen.getPrimaryDisplay();
  const window = new BaseWindow({
    x: display.workArea.x + SIZE,
    y: display.workArea.y + SIZE,
    width: SIZE,
    height: SIZE,
    backgroundColor: COLOUR,
    frame: false,
    focusable: false,
    skipTaskbar: true,
    alwaysOnTop: true,
    show: false,
  });
  window.showInactive();

  return {
    async showsInCapture(isBlocked) {
      window.setContentProtection(isBlocked);
      await delay(SETTLE_MS);
      const [first = 0, green = 0, third = 0] = await pixelUnder(window, display);
      // A colour profile shifts the values somewhat.
      return first > 200 && green < 100 && third > 200;
    },
    close: () => window.destroy(),
  };
}

/** The captured pixel at the window's centre. The rest of the picture is dropped at once. */
async function pixelUnder(window: BaseWindow, display: Electron.Display): Promise<number[]> {
  const capture = desktopCapturer.getSources({ types: ['screen'], thumbnailSize: display.size });
  const sources = await Promise.race([capture, delay(CAPTURE_TIMEOUT_MS, [], { ref: false })]);
  const source = sources.find(({ display_id }) => display_id === String(display.id)) ?? sources[0];
  if (!source || source.thumbnail.isEmpty()) return [];
  const { x, y, width, height } = window.getBounds();
  const scale = source.thumbnail.getSize().width / display.size.width;
  const centre = {
    x: Math.round((x - display.bounds.x + width / 2) * scale),
    y: Math.round((y - display.bounds.y + height / 2) * scale),
  };
  return [...source.thumbnail.crop({ ...centre, width: 1, height: 1 }).toBitmap()];
}
