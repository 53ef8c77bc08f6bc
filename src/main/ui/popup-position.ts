import type { Point, Rectangle, Size } from 'electron';

const GAP = 8;

/** The tray icon's centre, or the pointer where the icon's position is unknown, as on Linux. */
export function anchorOf(icon: Rectangle | null, pointer: Point): Point {
  if (!icon || icon.width === 0 || icon.height === 0) return pointer;
  return { x: Math.round(icon.x + icon.width / 2), y: Math.round(icon.y + icon.height / 2) };
}

/** Beside the anchor, towards the middle of the screen, and wholly inside the work area. */
export function placePopup(anchor: Point, wanted: Size, area: Rectangle): Rectangle {
  const width = Math.min(Math.round(wanted.width), area.width - 2 * GAP);
  const height = Math.min(Math.round(wanted.height), area.height - 2 * GAP);
  const below = anchor.y < area.y + area.height / 2;
  const fit = (start: number, size: number, from: number, room: number): number =>
    Math.round(Math.max(from + GAP, Math.min(start, from + room - size - GAP)));
  return {
    x: fit(anchor.x - width / 2, width, area.x, area.width),
    y: fit(below ? anchor.y + 2 * GAP : anchor.y - height - 2 * GAP, height, area.y, area.height),
    width,
    height,
  };
}

export function holdsCentreOf(area: Rectangle, window: Rectangle): boolean {
  const x = window.x + window.width / 2 - area.x;
  const y = window.y + window.height / 2 - area.y;
  return x >= 0 && x < area.width && y >= 0 && y < area.height;
}
