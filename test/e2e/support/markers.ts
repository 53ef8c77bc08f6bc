import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The markers that the bytes hold, in UTF-8 or in UTF-16 of either byte order. */
export function markersIn(bytes: Buffer, markers: string[]): string[] {
  return markers.filter((marker) => {
    const wide = Buffer.from(marker, 'utf16le');
    return [Buffer.from(marker), wide, Buffer.from(wide).swap16()].some((one) =>
      bytes.includes(one),
    );
  });
}

export async function filesHolding(folder: string, markers: string[]): Promise<string[]> {
  const found = [];
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const bytes = await readFile(join(entry.parentPath, entry.name)).catch(() => Buffer.of());
    if (markersIn(bytes, markers).length > 0) found.push(entry.name);
  }
  return found;
}
