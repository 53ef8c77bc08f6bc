import {
  KEYS_PER_BUCKET,
  MAX_VALUE,
  VALUE_BITS,
  type Key,
} from '../../../src/engine/analysis/lexicon/fingerprints';

export interface Row {
  key: Key;
  value: number;
}

/** Writes what `FingerprintTable` reads. Values are rounded, and cut to what a slot holds. */
export function writeFingerprints(rows: readonly Row[]): Uint32Array {
  const bucketCount = Math.max(Math.ceil(rows.length / KEYS_PER_BUCKET), 1);
  const buckets = Array.from({ length: bucketCount }, (): number[] => []);
  for (const { key, value } of rows) {
    const fitted = Math.min(Math.max(Math.round(value), 0), MAX_VALUE);
    buckets[key.bucket % bucketCount]?.push((key.fingerprint << VALUE_BITS) | fitted);
  }

  let place = bucketCount + 2;
  const section = new Uint32Array(place + rows.length);
  section[0] = bucketCount;
  buckets.forEach((slots, bucket) => {
    section[bucket + 1] = place;
    section.set(slots, place);
    place += slots.length;
  });
  section[bucketCount + 1] = place;
  return section;
}
