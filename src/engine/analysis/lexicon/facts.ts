import { isKnown, rowOf, unpackRankBits, type Entry } from './entry';
import { countBits } from './dawg';

/** A word may be in this many series and themes. */
export const MAX_GROUPS = 3;
/** Series are numbered from 1, and themes from here. */
export const FIRST_THEME = 128;
/** The languages that have a grammar come first. */
export const MAX_GRAMMARS = 2;

export const NAME_RANK_COLUMN = 0;
export const GROUP_COLUMNS = 1;
export const CLASS_COLUMNS = GROUP_COLUMNS + MAX_GROUPS;
export const RANK_COLUMNS = CLASS_COLUMNS + MAX_GRAMMARS;
export const COLUMN_COUNT = 32;
export const MASK_BYTES = 4;

/**
 * A table with a byte for each fact about a word. Most are 0, so a row is a mask of the non-zero
 * columns, followed by their bytes. Words with the same facts share a row, and the first is empty.
 */
export class FactTable {
  private readonly rows: DataView;

  constructor(section: Uint32Array) {
    this.rows = new DataView(section.buffer, section.byteOffset, section.byteLength);
  }

  /** log2 of the word's rank in the language; infinite if the language lacks it. */
  rankBits(entry: Entry, language: number): number {
    return isKnown(entry) ? unpackRankBits(this.get(entry, RANK_COLUMNS + language)) : Infinity;
  }

  /** The languages that have the word, as bit 0 for language 0 and so on. */
  languagesOf(entry: Entry): number {
    return isKnown(entry) ? this.rows.getInt32(rowOf(entry), true) >>> RANK_COLUMNS : 0;
  }

  /** log2 of the word's rank as a name, which `Per` and `Bill` may be. */
  nameRankBits(entry: Entry): number {
    return isKnown(entry) ? unpackRankBits(this.get(entry, NAME_RANK_COLUMN)) : Infinity;
  }

  wordClass(entry: Entry, language: number): number {
    return language < MAX_GRAMMARS ? this.get(entry, CLASS_COLUMNS + language) : 0;
  }

  /** One of the word's series and themes, series first; 0 after the last. */
  group(entry: Entry, index: number): number {
    return isKnown(entry) && index < MAX_GROUPS ? this.get(entry, GROUP_COLUMNS + index) : 0;
  }

  private get(entry: Entry, column: number): number {
    const row = rowOf(entry);
    const mask = this.rows.getInt32(row, true);
    const bit = 1 << column;
    if ((mask & bit) === 0) return 0;
    return this.rows.getUint8(row + MASK_BYTES + countBits(mask & (bit - 1)));
  }
}
