import { COLUMN_COUNT, MASK_BYTES } from '../../../src/engine/analysis/lexicon/facts';

/** Writes what `FactTable` reads. */
export class FactWriter {
  private readonly bytes: number[] = [];
  private readonly offsetOfRow = new Map<string, number>();

  constructor() {
    this.add([]);
  }

  /** Gives the offset of the row with these columns. */
  add(columns: readonly number[]): number {
    if (columns.length > COLUMN_COUNT) throw new Error('There are too many languages.');
    const key = String.fromCharCode(...columns);
    let offset = this.offsetOfRow.get(key);
    if (offset === undefined) {
      offset = this.bytes.length;
      this.offsetOfRow.set(key, offset);
      const mask = columns.reduce((bits, value, at) => (value ? bits | (1 << at) : bits), 0);
      for (let byte = 0; byte < MASK_BYTES; byte++) this.bytes.push((mask >>> (8 * byte)) & 255);
      this.bytes.push(...columns.filter((value) => value !== 0));
    }
    return offset;
  }

  section(): Uint32Array {
    const section = new Uint32Array(Math.ceil(this.bytes.length / 4));
    new Uint8Array(section.buffer).set(this.bytes);
    return section;
  }
}
