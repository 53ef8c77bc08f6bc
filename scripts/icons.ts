// Renders the icons from their SVG sources. The results are committed: run it after a redraw.
import { Resvg } from '@resvg/resvg-js';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fromRoot } from './paths';

const source = (name: string): string => readFileSync(fromRoot('assets/icons', name), 'utf8');

function png(svg: string, size: number): Buffer {
  const options = {
    fitTo: { mode: 'width', value: size },
    font: { loadSystemFonts: false },
  } as const;
  return new Resvg(svg, options).render().asPng();
}

/** An .ico file is a header, one directory entry for each image, and then the images as PNG. */
function ico(svg: string, sizes: number[]): Buffer {
  const header = Buffer.from([0, 0, 1, 0, sizes.length, 0]);
  const entries: Buffer[] = [];
  const images: Buffer[] = [];
  let offset = header.length + 16 * sizes.length;
  for (const size of sizes) {
    const image = png(svg, size);
    // Width and height (0 means 256), no palette, one plane, 32 bits a pixel.
    const entry = Buffer.concat([Buffer.from([size % 256, size % 256, 0, 0, 1, 0, 32, 0])], 16);
    entry.writeUInt32LE(image.length, 8);
    entry.writeUInt32LE(offset, 12);
    entries.push(entry);
    images.push(image);
    offset += image.length;
  }
  return Buffer.concat([header, ...entries, ...images]);
}

const app = source('app.svg');
const tray = source('tray.svg');
const template = source('tray-template.svg');
// In the Dock, the tile fills four fifths of the icon.
const appWithMargin = app.replace('viewBox="0 0 64 64"', 'viewBox="-5.25 -5.25 74.5 74.5"');

const icons = new Map([
  ['runtime/app.png', png(app, 256)],
  ['runtime/tray.png', png(tray, 32)],
  ['runtime/tray@2x.png', png(tray, 64)],
  ['runtime/tray.ico', ico(tray, [16, 20, 24, 32, 48])],
  ['runtime/trayTemplate.png', png(template, 16)],
  ['runtime/trayTemplate@2x.png', png(template, 32)],
  ['installer/windows.ico', ico(app, [16, 24, 32, 48, 64, 256])],
  ['installer/mac.png', png(appWithMargin, 1024)],
  ...[32, 48, 128, 256, 512].map(
    (size) => [`installer/linux/${size}x${size}.png`, png(app, size)] as const,
  ),
]);

for (const [name, image] of icons) {
  const path = fromRoot('assets/icons', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, image);
}
