import { asBytes } from '../../../src/engine/analysis/lexicon/format';
import { TABLE_STEPS_PER_BIT } from '../../../src/engine/analysis/lexicon/lexicon';

/** Packs amounts of bits into one signed byte each. */
export function writeBitTable(bits: ArrayLike<number>): Uint32Array {
  const section = new Uint32Array(Math.ceil(bits.length / 4));
  const bytes = asBytes(section);
  for (let at = 0; at < bits.length; at++) {
    bytes[at] = Math.min(Math.max(Math.round((bits[at] ?? 0) * TABLE_STEPS_PER_BIT), -128), 127);
  }
  return section;
}
