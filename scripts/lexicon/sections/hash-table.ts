import {
  bucketOf,
  tagOf,
  KEYS_PER_BUCKET,
  MAX_VALUE,
  VALUE_BITS,
  type Key,
} from '../../../src/engine/analysis/lexicon/hash-table';

export interface Row {
  key: Key;
  value: number;
}

/** Writes what `HashTable` reads. Values are rounded, and cut to what a slot holds. */
export function writeHashTable(rows: readonly Row[]): Uint32Array {
  const bucketCount = Math.max(Math.ceil(rows.length / KEYS_PER_BUCKET), 1);
  const buckets = Array.from({ length: bucketCount }, (): number[] => []);
  for (const { key, value } of rows) {
    const clamped = Math.min(Math.max(Math.round(value), 0), MAX_VALUE);
    buckets[bucketOf(...key, bucketCount)]?.push((tagOf(...key) << VALUE_BITS) | clamped);
  }

  let offset = bucketCount + 2;
  const section = new Uint32Array(offset + rows.length);
  section[0] = bucketCount;
  buckets.forEach((slots, bucket) => {
    section[bucket + 1] = offset;
    section.set(slots, offset);
    offset += slots.length;
  });
  section[bucketCount + 1] = offset;
  return section;
}
