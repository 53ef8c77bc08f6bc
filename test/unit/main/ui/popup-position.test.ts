import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anchorOf, placePopup } from '../../../../src/main/ui/popup-position';

const POPUP = { width: 400, height: 300 };
const SCREEN = { x: 0, y: 30, width: 1920, height: 1010 };
const POINTER = { x: 5, y: 6 };

it("anchors on the icon's centre, also at negative coordinates", () => {
  expect(anchorOf({ x: -100, y: -40, width: 24, height: 24 }, POINTER)).toEqual({ x: -88, y: -28 });
});

it.each([null, { x: 0, y: 0, width: 0, height: 0 }])('anchors on the pointer given %j', (icon) => {
  expect(anchorOf(icon, POINTER)).toEqual(POINTER);
});

it.each([
  ['below a bar at the top', { x: 1000, y: 15 }, SCREEN, { x: 800, y: 38 }],
  ['above a bar at the bottom', { x: 1000, y: 1060 }, SCREEN, { x: 800, y: 732 }],
  ['inside the corner', { x: 1910, y: 1060 }, SCREEN, { x: 1512, y: 732 }],
  [
    'on a display left of and above the first',
    { x: -1915, y: -1075 },
    { x: -1920, y: -1080, width: 1920, height: 1080 },
    { x: -1912, y: -1059 },
  ],
])('opens %s', (_where, anchor, area, corner) => {
  expect(placePopup(anchor, POPUP, area)).toEqual({ ...corner, ...POPUP });
});

it('is wholly inside the work area, in whole pixels, at any zoom', () => {
  const place = fc.integer({ min: -8000, max: 8000 });
  const extent = fc.integer({ min: 200, max: 4000 });
  const anchors = fc.record({ x: place, y: place });
  const areas = fc.record({ x: place, y: place, width: extent, height: extent });
  const zooms = fc.double({ min: 1, max: 5, noNaN: true });
  const property = fc.property(anchors, areas, zooms, (anchor, area, zoom) => {
    const wanted = { width: POPUP.width * zoom, height: POPUP.height * zoom };
    const { x, y, width, height } = placePopup(anchor, wanted, area);
    expect([x, y, width, height].every(Number.isInteger)).toBe(true);
    expect(x).toBeGreaterThanOrEqual(area.x);
    expect(y).toBeGreaterThanOrEqual(area.y);
    expect(x + width).toBeLessThanOrEqual(area.x + area.width);
    expect(y + height).toBeLessThanOrEqual(area.y + area.height);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
